# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.2.1"
revision: 4
supersedes: 2
effective: 2025-03-01
order: Case 24-E-0414, order of 2025-02-14
title: "Value Stack: capacity alternative 1"
partOf: [value-stack, remote-crediting, cdg]

statements:
  capacity-1: {unit: $/kWh, label: Capacity rate of alternative 1}
  capacity-1-early: {unit: $/kWh, label: Early capacity rate of alternative 1}
results:
  early: {type: flag, label: An early Value Stack project}
figures:
  last-early-day: {value: 2018-07-26, unit: date, clause: "40.2.3.1.ii.a.early"}

provisions:
  - id: "40.2.3.1.ii.a"
    status: computed
    paraphrase: >-
      Under alternative 1, the period's net injections earn the rate in effect at billing.
  - id: "40.2.3.1.ii.a.early"
    status: computed
    paraphrase: >-
      Projects eligible by 26 July 2018 are treated apart from later ones. A project becomes eligible on paying a
      quarter of its interconnection cost or, if it owes none, on signing its contract.
  - id: "40.2.3.1.ii.a.default"
    status: computed
    paraphrase: >-
      An intermittent generator that chooses nothing has alternative 1.
  - id: "40.2.3.1.ii.a.rates"
    status: reference
    paraphrase: >-
      The early rate is the capacity part of SC 2's non-demand supply charge. The later one comes from forecast
      capacity prices and a typical solar output. Both are filed.
    refersTo: >-
      The statements capacity-1-early and capacity-1.
