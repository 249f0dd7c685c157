# A made-up tariff that uses each kind of declaration. This leaf values what is exported.
utility: example-power
psc: "1"
leaf: "2"
draft: true
revision: 0
effective: 2020-01-01
title: Example components of the peak credit
example: true
partOf: [peak-credit, shared-peak]

inputs:
  zone: {of: project, type: text, default: north, label: Zone}
  connectedOn: {of: project, type: date, label: Date of connection}
statements:
  peak-rate: {unit: $/kWh, keys: [zone], label: Peak rate}
hours:
  evening: {label: winter evenings, days: [mon, tue, wed, thu, fri], firstDay: 12-01, lastDay: 02-28, from: "17:00", to: "20:00", exceptHolidays: true}
prices:
  market: {label: the market price}
events:
  call: {label: calls}
results:
  founder: {type: flag, label: A founding project}
components:
  energy: {label: Energy}
  evening: {label: Evening}
  call: {label: Calls}
figures:
  founders-until: {value: 2020-06-30, unit: date, clause: "2.3"}
  founders-term: {value: 10, unit: years, clause: "2.3"}
  call-rate: {value: 2, unit: $/kW, clause: "2.3"}

provisions:
  - {id: "2.1", status: computed, paraphrase: Each hour's injection earns the market price.}
  - {id: "2.2", status: computed, paraphrase: Injections on winter evenings earn the zone's peak rate.}
  - {id: "2.3", status: computed, paraphrase: "For ten years, a founding project earns on each call's lowest hour."}
