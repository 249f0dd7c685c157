# A made-up tariff that uses each kind of declaration. This leaf nets, prices and pays the bill.
utility: example-power
psc: "1"
leaf: "1"
draft: true
revision: 0
effective: 2020-01-01
title: Example peak credit
example: true
options: [peak-credit, shared-peak]

month: {shortest: 25, longest: 35, days: 30}
holidays: ["01-01"]
inputs:
  sizeKw: {of: project, unit: kW, label: Size of the generator}
  technology: {of: project, choices: [solar, battery], label: Technology}
  exempt: {of: account, type: flag, default: false, label: Exempt from the size charge}
lines:
  size-charge: {label: Size charge}
balances:
  peak: {unit: $, heldBy: each-account, label: peak credit}
remembered:
  demand: {unit: kW, heldBy: each-account, keep: 2, label: earlier demand}
figures:
  size-rate: {value: 1.50, unit: $/kW-month, clause: "1.2"}
  free-size: {value: 5, unit: kW, clause: "1.2"}
  ratchet: {value: 50, unit: percent, clause: "1.3"}
  life: {value: 2, unit: months, clause: "1.5"}

provisions:
  - {id: "1.1", status: computed, paraphrase: "Each hour is netted, and net use is billed."}
  - {id: "1.2", status: computed, paraphrase: "Solar above 5 kW pays for its size, and no credit pays this."}
  - {id: "1.3", status: computed, paraphrase: Billed demand is at least half of the highest of the last two bills.}
  - {id: "1.4", status: computed, paraphrase: Peak credit pays the bill.}
  - {id: "1.5", status: computed, paraphrase: Credit expires two months after it was earned.}
