# Every figure here is made up. Replace them with the utility's in a new revision, and take out the example line.
utility: nyseg
serviceClass: "7"
revision: 1
title: "Example for NYSEG SC 7, large general service, priced hourly"
example: true
rates:
  pricing: hourly
  avoidedCost: hourly
  charges:
    - {code: customer, perBill: 200}
    - {code: demand, perKw: 8}
    - {code: energy, perKwh: 0.005}
    - {code: sbc, perKwh: 0.005}
    - {code: supply, perKwh: hourly}
    - {code: merchant-function, perKwh: 0.003}
