# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "153"
revision: 2
supersedes: 1
effective: 2012-01-01
title: "Rule 32: the revenue tax factor"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 90
standsIn: true

inputs:
  revenueTaxRate:
    of: account
    unit: percent
    most: 50
    label: The rate of tax on delivery revenue
    help: The state and municipal rates together, such as 3 for 3%. It is the tax rate, not the factor made from it.
    examples: [3]
lines:
  revenue-tax: {label: Revenue tax surcharge}

provisions:
  - id: "32.1.1"
    status: computed
    paraphrase: >-
      All rates and charges are raised to cover the state and municipal taxes on the Company's revenue. The factor is
      the tax rate divided by one less that rate.
  - id: "32.1.1.1"
    status: attested
    paraphrase: >-
      Delivery revenue is whatever is not commodity revenue, and has its own factor.
  - id: "32.1.1.2"
    status: not-computed
    paraphrase: >-
      Commodity revenue is the market price of energy and capacity, and has a second factor.
    caveat: >-
      No supply charge is held. One that is added to a held class bears no factor.
