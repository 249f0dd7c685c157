# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "151.1.1"
revision: 2
supersedes: 1
effective: 2025-06-01
order: Case 21-E-0629, order of 2024-05-16
title: "Community distributed generation: a satellite's credit under net crediting"
partOf: [cdg]

results:
  calculated-credit: {unit: $, label: Calculated credit}

provisions:
  - id: "29.4.1.leaving"
    status: no-effect
    paraphrase: >-
      A project may leave net crediting on 30 days' notice. Its satellites then get their whole credit, and no fee
      or payment arises.
  - id: "29.4.1.joining"
    status: reference
    paraphrase: >-
      A project that joins loses any kWh credit, and keeps its dollars as the host's bank.
    refersTo: >-
      Rule 29 on leaf 148, which keeps only dollars and refuses kWh that are brought forward.
  - id: "29.4.2.calculated"
    status: computed
    paraphrase: >-
      A satellite's calculated credit is the lesser of all the credit that it has and its bill's electric charges.
  - id: "29.4.2"
    status: computed
    paraphrase: >-
      Its bill is credited with its savings rate times the calculated credit. Credit that was not used stays in its
      bank.
