# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.5.2"
revision: 3
supersedes: 2
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: demand reduction value of later CDG projects"

provisions:
  - id: "40.2.3.1.iv.later.cdg"
    status: reference
    paraphrase: >-
      A later CDG project's DRV goes to all its satellites, with or without net crediting, unless the project is in
      demand response. The host banks what is unallocated.
    refersTo: >-
      Rules 29.3, 29.4 and 40.2.5.
  - id: "40.2.3.1.iv.later.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, DRV goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
