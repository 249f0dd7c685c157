# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.6.1"
revision: 5
supersedes: 4
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: locational system relief value of later projects"
partOf: [value-stack, remote-crediting, cdg]

events:
  lsrv: {label: the LSRV calls}
figures:
  in-a-year: {value: 12, unit: months, clause: "40.2.3.1.v.later"}
  fewest-calls-a-year: {value: 10, unit: number, clause: "40.2.3.1.v.later"}

provisions:
  - id: "40.2.3.1.v.early.cdg"
    status: reference
    paraphrase: >-
      A CDG project shares an early project's LSRV among its satellites by their percentages, and the host banks what
      is unallocated. Under net crediting it goes into the credits of Rule 29.4.
    refersTo: >-
      Rules 29.3, 29.4 and 40.2.5.
  - id: "40.2.3.1.v.early.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, LSRV goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
  - id: "40.2.3.1.v.later"
    status: computed
    paraphrase: >-
      A later project earns on its lowest hourly net injection in each call, at twelve months of the LSRV rate divided
      by ten calls. The rate of the Eligibility Date is fixed for ten years. A call that spans two periods is paid
      once.
    caveat: >-
      A call belongs to the period in which it starts.
  - id: "40.2.3.1.v.later.net-crediting"
    status: reference
    paraphrase: >-
      Under net crediting, the component goes into the satellites' credits.
    refersTo: >-
      Rule 29.4.
