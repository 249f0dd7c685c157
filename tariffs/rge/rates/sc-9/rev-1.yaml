# Every figure here is made up. Replace them with the utility's in a new revision, and take out the example line.
utility: rge
serviceClass: "9"
revision: 1
title: "Example for RG&E SC 9, general service, time-of-use"
example: true
rates:
  pricing: non-hourly
  holidays: [01-01, 07-04, 12-25]
  timePeriods:
    - {name: on-peak, days: [mon, tue, wed, thu, fri], from: "07:00", to: "23:00"}
    - {name: off-peak}
  exportAllocation: {on-peak: 0.7, off-peak: 0.3}
  avoidedCost: {on-peak: 0.035, off-peak: 0.025}
  charges:
    - {code: customer, perBill: 45}
    - {code: demand, perKw: {on-peak: 9, off-peak: 1}}
    - {code: energy, perKwh: {on-peak: 0.015, off-peak: 0.01}}
    - {code: sbc, perKwh: 0.005}
    - {code: supply, perKwh: {on-peak: 0.08, off-peak: 0.05}}
