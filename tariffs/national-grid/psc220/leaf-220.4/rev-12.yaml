# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.4"
revision: 12
supersedes: 11
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: the environmental component"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  keepsRecs: {of: project, type: flag, default: false, elective: true, label: Keeps its renewable energy certificates}
statements:
  environmental: {unit: $/kWh, label: Environmental rate}
results:
  earns-environmental: {type: flag, label: Earns the environmental component}
components:
  environmental: {label: Environmental}

provisions:
  - id: "40.2.3.1.iii"
    status: computed
    paraphrase: >-
      The period's net injections earn the environmental rate of the Eligibility Date, which holds for the whole term.
  - id: "40.2.3.1.iii.recs"
    status: computed
    paraphrase: >-
      At interconnection the customer may choose, once and for good, to keep its renewable energy certificates. It
      then earns no environmental component.
  - id: "40.2.3.1.iii.tracking"
    status: no-effect
    paraphrase: >-
      Otherwise the certificates pass to the Company, which answers for them in the State's tracking system.
  - id: "40.2.3.1.iii.net-crediting"
    status: reference
    paraphrase: >-
      Under net crediting, the component goes into the satellites' credits.
    refersTo: >-
      Rule 29.4.
  - id: "40.2.3.1.iii.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, the environmental component goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
