# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.3.1"
revision: 6
supersedes: 5
effective: 2025-02-01
order: Case 24-E-0534, order of 2025-01-24; Case 24-E-0084, order of 2024-10-16
title: "Value Stack: capacity alternative 3"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  peakHourKw: {of: project, unit: kW, label: "Net injection in last year's capacity peak hour"}
statements:
  capacity-3: {unit: $/kW-month, label: Capacity rate of alternative 3}

provisions:
  - id: "40.2.3.1.ii.c"
    status: computed
    paraphrase: >-
      Under alternative 3, the net injection in last year's capacity peak hour earns a monthly rate, which comes from
      forecast capacity prices.
  - id: "40.2.3.1.ii.c.election"
    status: attested
    paraphrase: >-
      An intermittent generator chooses alternative 3 by 1 May for 1 June. It may move to a higher-numbered
      alternative, and never back.
    caveat: >-
      The request gives the alternative that is in effect.
  - id: "40.2.3.1.ii.cdg"
    status: reference
    paraphrase: >-
      A CDG project shares the capacity component among its satellites by their percentages, and the host banks what
      is unallocated. Under net crediting it goes into the credits of Rule 29.4.
    refersTo: >-
      Rules 29.3, 29.4 and 40.2.5.
  - id: "40.2.3.1.ii.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, the capacity component goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
