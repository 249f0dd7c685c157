# Every figure here is made up. Replace them with the utility's in a new revision, and take out the example line.
utility: nyseg
serviceClass: "9"
revision: 1
title: "Example for NYSEG SC 9, general service, day and night"
example: true
rates:
  pricing: non-hourly
  clock: standard
  timePeriods:
    - {name: day, from: "07:00", to: "23:30"}
    - {name: night}
  exportAllocation: {day: 0.8, night: 0.2}
  avoidedCost: {day: 0.035, night: 0.025}
  charges:
    - {code: customer, perBill: 28}
    - {code: energy, perKwh: {day: 0.06, night: 0.04}}
    - {code: sbc, perKwh: 0.005}
    - {code: supply, perKwh: {day: 0.08, night: 0.05}}
