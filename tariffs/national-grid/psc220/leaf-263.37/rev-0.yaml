# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "263.37"
revision: 0
effective: 2021-09-01
order: Case 19-E-0735, order of 2021-07-15
title: "Remote Crediting: billing, carrying over and closures"
partOf: [remote-crediting]

provisions:
  - id: "66.5"
    status: computed
    paraphrase: >-
      The credit is worked out and allocated on the host's billing date. Each account's credit pays its own electric
      charges, and the rest is carried on that account.
  - id: "66.5.satellite"
    status: computed
    paraphrase: >-
      When a satellite closes or is dropped, what its last charges leave of its credit goes back to the host.
  - id: "66.5.several"
    status: not-computed
    paraphrase: >-
      A satellite of several projects returns its credit to each, in proportion to the capacity that each allocated
      to it.
  - id: "66.5.form"
    status: no-effect
    paraphrase: >-
      The monthly form alone shows who takes part.
  - id: "66.5.host"
    status: computed
    paraphrase: >-
      When the host closes, or its term ends, it forfeits what its last bill leaves in its bank.
