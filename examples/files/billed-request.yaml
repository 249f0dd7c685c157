# The account behind billed.csv. The account, its rates and its bills are made-up examples.
account: {id: example-bakery, utility: nyseg, option: solar-non-residential, installedOn: 2016-05-01}
rates:
  pricing: non-hourly
  charges:
    - {code: customer, perBill: 20.00}
    - {code: energy, perKwh: 0.10}
opening: {kwh: {all: 100}}
notices: [{code: example-bills, text: "The account, its rates and its bills are made-up examples."}]
