# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "263.35"
revision: 1
supersedes: 0
effective: 2022-09-01
order: Case 15-E-0751, order of 2022-07-14
title: "Remote Crediting: opting in"
partOf: [remote-crediting]

inputs:
  netCrediting: {of: project, type: flag, default: false, label: Takes part in net crediting}
  paidCbc:
    of: project
    type: flag
    default: false
    label: Paid the Customer Benefit Contribution under Phase One, before opting in
statements:
  cbc: {unit: $/kW-month, label: Customer Benefit Contribution rate}
lines:
  cbc: {label: Customer Benefit Contribution}

provisions:
  - id: "66.2"
    status: no-effect
    paraphrase: >-
      A community, remote net metering or Phase One project may move to this rule once, for good, on notice and with
      the right forms.
  - id: "66.2.credit"
    status: reference
    paraphrase: >-
      It loses any kWh credit. Dollars that it has banked become the host's bank.
    refersTo: >-
      Rule 66 on leaf 263.34, which keeps only dollars and refuses kWh that are brought forward.
  - id: "66.2.dates"
    status: reference
    paraphrase: >-
      A project that is new to the Value Stack has the day of its notice as its Eligibility Date, and any other
      keeps its own. The term runs from the first interconnection.
    refersTo: >-
      The request's eligibleOn and installedOn, and Rule 40.2.5.
  - id: "66.2.cbc"
    status: computed
    paraphrase: >-
      A Phase One project that opts in goes on paying the Customer Benefit Contribution, and no credit pays it.
  - id: "66.2.certificates"
    status: reference
    paraphrase: >-
      A project that is new to the Value Stack may keep its certificates or leave them to the Company.
    refersTo: >-
      Rule 40.2.3.1.iii, and the input keepsRecs.
  - id: "66.2.net-crediting"
    status: computed
    paraphrase: >-
      A project that opts in gives up net crediting. Its satellites get their whole credit, with no fee and no
      payment to the host.
