# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.8"
revision: 4
supersedes: 3
effective: 2021-09-17
order: Case 15-E-0751, order of 2021-08-13
title: "Value Stack: the term, carrying credit, and the election of the later rules"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  electsLaterRules:
    of: project
    type: flag
    default: false
    label: An early project that has chosen the later rules
    help: The choice covers capacity, DRV and LSRV together. It is not open to CDG, or to a project that earns the MTC.
results:
  term-ends-on: {type: date, label: Last day of the Value Stack term}
  earlier-rules: {type: flag, label: "Capacity, DRV and LSRV follow the early rules"}
  bank-carried: {unit: $, label: The host's bank after this bill}
  held-for-two-years: {unit: $, label: The least in the bank since the year end before the latest}
  held-for-one-year: {unit: $, label: The least in the bank since the latest year end}
  next-forfeiture: {unit: $, label: "Credit that will be forfeited next, if the bank falls no lower"}
  next-forfeiture-on: {type: date, label: The day on which that credit runs out}
remembered:
  host-bank: {unit: $, heldBy: host, keep: 120, label: the host's bank after each bill}
  last-host-bill: {unit: $, heldBy: host, keep: 1, label: the bank at the host's last bill}
figures:
  grace-period: {value: 2, unit: years, clause: "40.2.5.iii"}
  annual-period: {value: 1, unit: years, clause: "40.2.5.iii"}
  value-stack-term: {value: 25, unit: years, clause: "40.2.5"}
  a-day: {value: 1, unit: days, clause: "40.2.5"}

provisions:
  - id: "40.2.5"
    status: computed
    paraphrase: >-
      The Value Stack lasts 25 years from interconnection.
    caveat: >-
      The bill that holds the term's last day is billed whole.
  - id: "40.2.5.i"
    status: computed
    paraphrase: >-
      Unused credit carries from bill to bill and from year to year, except that of a CDG host.
    caveat: >-
      The leaf does not say what becomes of credit when an on-site account closes.
  - id: "40.2.5.ii"
    status: computed
    paraphrase: >-
      Credit that is left when the term ends is forfeited.
  - id: "40.2.5.iii"
    status: computed
    paraphrase: >-
      A CDG host has two years after each annual period to hand out what it kept, in any proportions that respect
      the 60% rule.
  - id: "40.2.5.iv"
    status: reference
    paraphrase: >-
      A remote crediting project's credit pays the bills of its host and satellites.
    refersTo: >-
      Rule 66.
  - id: "40.2.5.v"
    status: computed
    paraphrase: >-
      At the end of those two years a CDG host forfeits the least that it held during them.
    caveat: >-
      The bank is measured after each host bill. Nothing is forfeited unless the bill that began the two years is on
      record.
  - id: "40.2.5.vi"
    status: attested
    paraphrase: >-
      A CDG host may keep credit only after covering its satellites' use in the year's last month as far as it can.
  - id: "40.2.6"
    status: reference
    paraphrase: >-
      The components are filed on a statement at least three days ahead.
    refersTo: >-
      The statements that the other leaves of Rule 40.2 declare.
  - id: "40.2.7"
    status: no-effect
    paraphrase: >-
      Compensation began with a project's first full billing cycle after 1 November 2017.
  - id: "40.2.8"
    status: computed
    paraphrase: >-
      An early project may choose, once and for good, the later projects' capacity, DRV and LSRV, all together. A CDG
      project, or one that earns the MTC, may not.
