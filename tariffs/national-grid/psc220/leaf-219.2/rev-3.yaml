# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "219.2"
revision: 3
supersedes: 1
effective: 2024-09-01
order: Case 15-E-0751, order of 2024-06-21
title: "Phase One net metering: the Customer Benefit Contribution, and elections"
partOf: [phase-one-nem, net-metering, value-stack]

inputs:
  timeOfUseElection:
    of: account
    type: flag
    default: false
    label: Elected service class 1's time-of-use rate under Phase One
    help: >-
      Excess then earns dollars and not kWh. It is open to projects connected on or after 1 January 2022. An account
      on the class 1-tou need not say so.
statements:
  cbc: {unit: $/kW-month, label: Customer Benefit Contribution rate}
lines:
  cbc: {label: Customer Benefit Contribution}

provisions:
  - id: "40.1.8.2"
    status: no-effect
    paraphrase: >-
      The CBC funds low-income, efficiency and clean energy programmes.
  - id: "40.1.8.3"
    status: computed
    paraphrase: >-
      It is the rate in effect when the bill is issued, times the generator's nameplate in kW DC. No credit pays it.
  - id: "40.1.8.3.each"
    status: not-computed
    paraphrase: >-
      Each generator on a site is charged separately.
    caveat: >-
      A request has one rate and one nameplate, so several generators are charged as one.
  - id: "40.1.8.4"
    status: reference
    paraphrase: >-
      Storage that is paired with a generator adds nothing to the nameplate.
    refersTo: >-
      Rule 40.1.8.3. The input dcKw leaves such storage out.
  - id: "40.1.8.5"
    status: reference
    paraphrase: >-
      The rate is filed each year, to take effect on 1 January.
    refersTo: >-
      The Statement of Customer Benefit Contribution, held or given as the statement cbc.
  - id: "40.1.8.6"
    status: computed
    paraphrase: >-
      Once a year the customer may choose service class 1's time-of-use rate. Its net exports are then spread over
      the time periods by its usage, and priced at each one's per-kWh rate. The dollars pay any charge but the CBC,
      and the rest is carried.
    caveat: >-
      Dollars that are carried are kept as one sum, since they may pay any charge whichever time period earned them.
  - id: "40.1.8.7"
    status: reference
    paraphrase: >-
      The customer may choose standby service once and for good, and then moves to the Value Stack.
    refersTo: >-
      Service Classification 7, which is not held, and Rule 40.2.
  - id: "40.1.8.8"
    status: reference
    paraphrase: >-
      It may move to the Value Stack. A mass-market customer who does still pays the CBC for its whole term, and
      Value Stack credit does not pay it.
    refersTo: >-
      Rule 40.2, and Rule 40.1.8.3, which charges it under both options.
