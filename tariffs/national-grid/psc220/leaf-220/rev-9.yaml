# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220"
revision: 9
supersedes: 8
effective: 2025-02-01
order: Case 14-E-0423, order of 2024-12-23
title: "Value Stack: eligible generators and storage"
partOf: [net-metering, phase-one-nem, value-stack, remote-crediting, cdg]

results:
  programme:
    label: The project falls under
    choices:
      net-metering: net metering (Rule 36)
      wind-net-metering: net metering of wind (Rule 37)
      phase-one-nem: Phase One net metering (Rule 40.1)
      value-stack: "the Value Stack (Rule 40.2), if it meets that rule's conditions"
  term-ends: {type: date, label: Last day of the term}
figures:
  value-stack-term: {value: 25, unit: years, clause: "40.2.1.1.term"}
  a-day: {value: 1, unit: days, clause: "40.2.1.1.term"}
  value-stack-largest: {value: 5000, unit: kW, clause: "40.2.1.1"}
  value-stack-smallest-chp: {value: 1, unit: kW, clause: "40.2.1.1.chp"}
  value-stack-largest-chp: {value: 10, unit: kW, clause: "40.2.1.1.chp"}
  storage-to-peak-load: {value: 115, unit: percent, clause: "40.2.1.1.2.1"}

provisions:
  - id: "40.2.1"
    status: reference
    paraphrase: >-
      A customer that passes 40.2.1.1, and one of 40.2.1.2 to 40.2.1.11, is paid in dollars for its net hourly
      injections.
    refersTo: >-
      Rules 40.1, 40.2.1.2 to 40.2.1.11 and 40.2.3.
  - id: "40.2.1.1"
    status: computed
    paraphrase: >-
      Any class of customer may have a generator of a kind in Public Service Law 66-j or 66-l, of up to 5 MW.
  - id: "40.2.1.1.chp"
    status: computed
    paraphrase: >-
      CHP keeps the limits of Rule 36.1.4: residential customers, and from 1 kW to 10 kW.
  - id: "40.2.1.1.site"
    status: attested
    paraphrase: >-
      The project must be metered, sited and run apart from any other, as Rules 36.1.7 and 37.1.6 require.
  - id: "40.2.1.1.1"
    status: not-computed
    paraphrase: >-
      Newly eligible technologies, such as food-waste digesters, biomass, liquid biofuel and tidal power, qualify at
      any age.
    caveat: >-
      They are not among the choices of technology, so a request that names one is refused.
  - id: "40.2.1.1.2"
    status: attested
    paraphrase: >-
      Stand-alone storage qualifies, as do regenerative braking and vehicles that feed the grid.
  - id: "40.2.1.1.2.1"
    status: attested
    paraphrase: >-
      Its supply must be priced by the hour, unless it is no larger than 115% of the customer's peak load.
  - id: "40.2.1.1.2.2"
    status: attested
    paraphrase: >-
      If the storage has its own meter, only that meter need be priced by the hour.
  - id: "40.2.1.1.term"
    status: computed
    paraphrase: >-
      These projects have 25 years from interconnection, as Rule 40.2.5 gives every other. They may then move to any
      tariff for which they qualify.
