# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "389.1"
revision: 4
supersedes: 2
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 3: Special Provision N"

provisions:
  - id: "SC3.N"
    status: reference
    paraphrase: >-
      A smaller customer may elect hourly supply prices, for the same higher customer charge.
    refersTo: >-
      The held rates of service class 3, with supplyRate: hourly. Supply is not held.
