# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "219"
revision: 11
supersedes: 10
effective: 2021-09-17
order: Case 15-E-0751, order of 2021-08-13
title: "Phase One net metering: the term, and carrying credit"
partOf: [phase-one-nem, net-metering, value-stack]

results:
  term-ends: {type: date, label: Last day of the term}
figures:
  phase-one-term: {value: 20, unit: years, clause: "40.1.6"}
  a-day: {value: 1, unit: days, clause: "40.1.6"}

provisions:
  - id: "40.1.5"
    status: computed
    paraphrase: >-
      A large on-site, remote or community project that misses Phase One goes on the Value Stack.
  - id: "40.1.6"
    status: computed
    paraphrase: >-
      Phase One is billed like Rule 36, but lasts 20 years from interconnection and carries credit in its own way.
    caveat: >-
      The bill that holds the term's last day is billed whole.
  - id: "40.1.6.a"
    status: computed
    paraphrase: >-
      Unused credit goes on to the next bill, and from one year into the next, unless a community project's sponsor
      holds it.
  - id: "40.1.6.b"
    status: computed
    paraphrase: >-
      Credit that is unused when the term ends is forfeited.
  - id: "40.1.6.c"
    status: not-computed
    paraphrase: >-
      A community host has two years after a year's end to hand out what it kept, on 30 days' written notice.
  - id: "40.1.6.d"
    status: not-computed
    paraphrase: >-
      It then forfeits the least that it held at any time in those two years.
  - id: "40.1.6.e"
    status: not-computed
    paraphrase: >-
      It may keep only what is left once its satellites' usage in the year's last month is fully offset.
