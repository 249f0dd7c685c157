# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.3"
revision: 3
supersedes: 2
effective: 2022-02-01
order: Case 20-E-0380, order of 2022-01-20
title: "Value Stack: capacity alternative 2"
partOf: [value-stack, remote-crediting, cdg]

statements:
  capacity-2: {unit: $/kWh, label: Capacity rate of alternative 2}
  capacity-2-early: {unit: $/kWh, label: Early capacity rate of alternative 2}
hours:
  capacity-hours:
    label: the capacity hours
    days: [mon, tue, wed, thu, fri]
    firstDay: 06-24
    lastDay: 08-31
    from: "14:00"
    to: "19:00"
    exceptHolidays: true
  early-capacity-hours:
    label: the early capacity hours
    days: [mon, tue, wed, thu, fri, sat, sun]
    firstDay: 06-01
    lastDay: 08-31
    from: "14:00"
    to: "19:00"
results:
  capacity-kwh: {unit: kWh, label: Injections that earn capacity}

provisions:
  - id: "40.2.3.1.ii.b.election"
    status: attested
    paraphrase: >-
      Alternative 2 starts on 1 June if it was chosen by 1 May. A later choice leaves the project on alternative 1
      until the end of the next April.
    caveat: >-
      The request gives the alternative that is in effect.
  - id: "40.2.3.1.ii.b.early"
    status: computed
    paraphrase: >-
      An early project earns the rate on net injections from 2 pm to 7 pm on every day of June, July and August.
  - id: "40.2.3.1.ii.b.later"
    status: computed
    paraphrase: >-
      A later project earns it in the same hours, on weekdays other than holidays from 24 June to 31 August.
  - id: "40.2.3.1.ii.b.rates"
    status: reference
    paraphrase: >-
      Each rate spreads a year's capacity charges or auction prices over those hours, and is filed anew by 1 June.
    refersTo: >-
      The statements capacity-2-early and capacity-2.
