# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.6.2"
revision: 3
supersedes: 2
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: LSRV calls"

provisions:
  - id: "40.2.3.1.v.later.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, LSRV goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
  - id: "40.2.3.1.v.later.cdg"
    status: reference
    paraphrase: >-
      A later CDG project shares its LSRV among its satellites by their percentages, and the host banks what is
      unallocated.
    refersTo: >-
      Rules 29.3 and 40.2.5.
  - id: "40.2.3.1.v.calls"
    status: no-effect
    paraphrase: >-
      The Company gives 21 hours' notice of a call, which lasts one to four hours and usually falls on a summer
      weekday afternoon. It may call up to four groups of areas apart. Each has at least ten calls a year, and further
      calls pay the same.
    caveat: >-
      The request gives the calls, and each is paid as given.
