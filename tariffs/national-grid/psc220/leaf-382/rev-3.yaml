# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "382"
revision: 3
supersedes: 1
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 3: reactive demand, delivery voltage and term"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

inputs:
  reactiveBilled:
    of: account
    type: flag
    label: The Company determines this account's reactive demand
    help: Without it, the demand of class 3's earlier bills decides.
  reactiveRkva: {of: period, unit: RkVA, label: The highest lagging reactive demand, examples: [300]}
remembered:
  large-demand: {unit: kW, heldBy: each-account, keep: 12, label: demand above the reactive threshold}
  reactive-demand: {unit: RkVA, heldBy: each-account, keep: 1, label: the last reactive reading}
results:
  large-months: {unit: number, label: Months of the last twelve above the reactive threshold}
  year-peak: {unit: kW, label: The highest demand of the last twelve months}
  reactive-applies: {type: flag, label: Reactive demand is billed}
figures:
  reactive-allowance: {value: 3, unit: kW/RkVA, clause: "SC3.demand.C"}
  no-reactive-demand: {value: 0, unit: RkVA, clause: "SC3.demand.C"}
  reactive-threshold: {value: 500, unit: kW, clause: "SC3.demand.C.2"}
  reactive-months: {value: 2, unit: number, clause: "SC3.demand.C.2"}
  reactive-span: {value: 12, unit: months, clause: "SC3.demand.C.2"}
  half-month: {value: 15, unit: days, clause: "SC3.demand.C.2"}

provisions:
  - id: "SC3.demand.C"
    status: computed
    paraphrase: >-
      Reactive demand is the month's highest lagging RkVA over 15 minutes, less a third of its highest kW.
  - id: "SC3.demand.C.1"
    status: not-computed
    paraphrase: >-
      Before May 2010 it was determined after three months running above 500 kW.
    caveat: >-
      For such a bill the request gives reactiveBilled.
  - id: "SC3.demand.C.2"
    status: computed
    paraphrase: >-
      It is determined once demand has been above 500 kW in two of the twelve months before.
  - id: "SC3.demand.C.3"
    status: computed
    paraphrase: >-
      It is also determined where the connected load suggests more than 500 kW.
  - id: "SC3.demand.C.end"
    status: computed
    paraphrase: >-
      It goes on until demand has been under 500 kW for twelve months running.
  - id: "SC3.voltage"
    status: attested
    paraphrase: >-
      The delivery voltage is the line's if the customer provides the high-voltage equipment, and otherwise that of
      the Company's transformer. The request gives it.
  - id: "SC3.terms"
    status: no-effect
    paraphrase: >-
      Bills are due when rendered. Service runs for at least a year, and leaving and returning within a year does not
      reset the demand.
