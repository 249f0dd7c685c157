# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "151.1"
revision: 3
supersedes: 2
effective: 2025-06-01
order: Case 21-E-0629, order of 2024-05-16
title: "Community distributed generation: enrolling in net crediting"
partOf: [cdg]

inputs:
  netCrediting: {of: project, type: flag, default: false, label: Takes part in net crediting}
  savingsRate:
    of: satellite
    unit: fraction
    most: 1
    label: Savings rate
    help: The part of its credit that a satellite keeps under net crediting. Write 0.1 for 10%.
    examples: [0.1]
figures:
  least-savings-rate: {value: 5, unit: percent, clause: "29.4.1.least"}
  savings-rate-step: {value: 0.1, unit: percent, clause: "29.4.1.step"}
  most-savings-rates: {value: 3, unit: number, clause: "29.4.1.three"}

provisions:
  - id: "29.4"
    status: reference
    paraphrase: >-
      Under net crediting the Company credits the satellites and pays the host, so that satellites get no separate
      bill from the host.
    refersTo: >-
      Rules 29.4.2 and 29.4.3, and the Company's Net Crediting Manual, which is not held.
  - id: "29.4.1"
    status: attested
    paraphrase: >-
      The host enrols, and signs the Company's agreement, 60 days ahead.
  - id: "29.4.1.rate"
    status: computed
    paraphrase: >-
      The host gives a savings rate for each satellite that is not an anchor.
  - id: "29.4.1.least"
    status: computed
    paraphrase: >-
      No savings rate is below 5%.
  - id: "29.4.1.step"
    status: computed
    paraphrase: >-
      A savings rate is a percentage with one decimal at most.
  - id: "29.4.1.three"
    status: computed
    paraphrase: >-
      A project has three different savings rates at most.
    caveat: >-
      Where a form has more, the rows named are those outside its three most common.
  - id: "29.4.1.changes"
    status: no-effect
    paraphrase: >-
      Satellites, shares, savings rates and anchors may change each month, on 30 days' notice.
