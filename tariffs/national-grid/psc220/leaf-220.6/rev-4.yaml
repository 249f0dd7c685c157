# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.6"
revision: 4
supersedes: 3
effective: 2022-03-31
order: Case 19-E-0735, order of 2022-01-20
title: "Value Stack: who earns locational system relief value, and early projects"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  lsrvArea: {of: project, type: flag, default: false, label: In an LSRV area on its Eligibility Date}
  optedIn:
    of: project
    type: flag
    default: false
    label: An existing generator that opted into the Value Stack
    help: It earns no LSRV. Its eligibleOn is the day of its notice, and its term still runs from installedOn.
statements:
  lsrv: {unit: $/kW-month, label: LSRV rate}
results:
  earns-lsrv: {type: flag, label: May earn locational system relief value}
components:
  lsrv: {label: Locational system relief value}
figures:
  lsrv-fixed-for: {value: 10, unit: years, clause: "40.2.3.1.v.ten-years"}

provisions:
  - id: "40.2.3.1.v"
    status: computed
    paraphrase: >-
      LSRV is only for a project that lay in an LSRV area on its Eligibility Date.
  - id: "40.2.3.1.v.areas"
    status: no-effect
    paraphrase: >-
      The Company publishes the areas and the room left in each. A cancelled project's room is returned.
  - id: "40.2.3.1.v.opt-in"
    status: computed
    paraphrase: >-
      An existing generator that opts into the Value Stack earns no LSRV.
  - id: "40.2.3.1.v.demand-response"
    status: computed
    paraphrase: >-
      Joining the Commercial System Relief Program gives up LSRV for good. Joining Term-DLM or Auto-DLM gives it up
      while that lasts.
  - id: "40.2.3.1.v.early"
    status: computed
    paraphrase: >-
      An early project's mean net injection over the Company's ten peak hours of last year earns the monthly LSRV
      rate.
  - id: "40.2.3.1.v.ten-years"
    status: computed
    paraphrase: >-
      The rate of the Eligibility Date is fixed for ten years from interconnection.
    caveat: >-
      The leaf does not say what follows. Leaf 220.6.1 gives later projects the same ten years.
