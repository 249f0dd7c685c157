# Every figure here is made up. Replace them with the utility's in a new revision, and take out the example line.
utility: rge
serviceClass: "7"
revision: 1
title: "Example for RG&E SC 7, general service with demand"
example: true
rates:
  pricing: non-hourly
  avoidedCost: 0.03
  charges:
    - {code: customer, perBill: 40}
    - {code: demand, perKw: 10}
    - {code: energy, perKwh: 0.01}
    - {code: sbc, perKwh: 0.005}
    - {code: supply, perKwh: 0.07}
