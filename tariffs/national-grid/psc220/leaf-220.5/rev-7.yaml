# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.5"
revision: 7
supersedes: 6
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: demand reduction value of early projects"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  topTenKw: {of: project, unit: kW, label: "Mean net injection over last year's ten peak hours"}
  demandResponse:
    of: project
    type: flag
    default: false
    label: Has given up DRV and LSRV for demand response
    help: True once it has joined the Commercial System Relief Program, and while it is in Term-DLM or Auto-DLM.
statements:
  drv-early: {unit: $/kW-month, label: Early DRV rate}
components:
  drv: {label: Demand reduction value}
figures:
  early-rate-period: {value: 3, unit: years, clause: "40.2.3.1.iv.early"}

provisions:
  - id: "40.2.3.1.iv.early"
    status: computed
    paraphrase: >-
      An early project's mean net injection over the Company's ten peak hours of last year earns a monthly rate. For
      three years from interconnection that is the rate of the Eligibility Date.
    caveat: >-
      Where there was no interval meter the Company estimates the injection. The request gives it either way.
  - id: "40.2.3.1.iv.early.reset"
    status: computed
    paraphrase: >-
      After three years the rate moves to the one then in effect.
    caveat: >-
      It is read as following the statement from then on, and not as being fixed a second time.
  - id: "40.2.3.1.iv.early.mass-market"
    status: computed
    paraphrase: >-
      Mass-market customers, who have the market transition credit, earn no DRV.
  - id: "40.2.3.1.iv.early.demand-response"
    status: computed
    paraphrase: >-
      Joining the Commercial System Relief Program gives up DRV for good. Joining Term-DLM or Auto-DLM gives it up
      while that lasts.
  - id: "40.2.3.1.iv.early.net-crediting"
    status: reference
    paraphrase: >-
      Under net crediting, an early project's DRV goes only to satellites that are not mass market.
    refersTo: >-
      Rule 29.4.
  - id: "40.2.3.1.iv.early.aggregated"
    status: not-computed
    paraphrase: >-
      Under Solar for All or REACH, DRV goes into the compensation of Rule 71 or 72.
    caveat: >-
      A request with solarForAllOrReach is refused.
