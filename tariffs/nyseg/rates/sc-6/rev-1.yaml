# Every figure here is made up. Replace them with the utility's in a new revision, and take out the example line.
utility: nyseg
serviceClass: "6"
revision: 1
title: "Example for NYSEG SC 6, general service"
example: true
rates:
  pricing: non-hourly
  avoidedCost: 0.03
  charges:
    - {code: customer, perBill: 25}
    - {code: energy, perKwh: 0.06}
    - {code: sbc, perKwh: 0.005}
    - {code: supply, perKwh: 0.07}
