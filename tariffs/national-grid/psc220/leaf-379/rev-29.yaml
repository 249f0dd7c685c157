# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "379"
revision: 29
supersedes: 28
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 3: monthly rate"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

inputs:
  voltage:
    of: account
    label: The delivery voltage
    choices:
      secondary: Secondary (up to 2.2 kV)
      primary: Primary (2.2 to 15 kV)
      subtransmission: Subtransmission (22 to 50 kV)
      transmission: Transmission (over 60 kV)
figures:
  first-demand-block: {value: 40, unit: kW, clause: "SC3.minimum-demand"}

provisions:
  - id: "SC3.rates"
    status: computed
    paraphrase: >-
      Each of four delivery voltages has its own customer charge and demand charge. The customer charge is higher
      under Special Provisions L and N. Lagging reactive demand has one price. The figures are the held rates of
      service class 3.
  - id: "SC3.minimum-demand"
    status: computed
    paraphrase: >-
      The first 40 kW or less cost a fixed sum.
    caveat: >-
      At each voltage that sum is 40 times the price of a further kW, so it is billed as a demand of at least 40 kW.
  - id: "SC3.supply"
    status: not-computed
    paraphrase: >-
      Supply from the Company is priced from the market under Rule 46.
    caveat: >-
      It is not held, and each bill's notice says that it is left out.
