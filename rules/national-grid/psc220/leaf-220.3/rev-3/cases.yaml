# Cases for National Grid PSC 220, Leaf 220.3, Revision 3.
# All rates, prices and statement figures are examples. The expected values are model-labelled: a model worked them
# out from the leaf, apart from the code that they test.

shared:
  flat: &flat {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}
  wednesday: &wednesday [{from: 2026-07-01, to: 2026-07-02}]
  wednesday-readings: &wednesday-readings  # netted by hour: 30 kWh used, and 400 injected, 200 of them from 2 to 7 pm
    start: "2026-07-01T00:00-04:00"
    minutes: 60
    deliveredKwh: [10, 10, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    receivedKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 100, 120, 50, 0, 0, 50, 100, 0, 0, 0, 0]
  wednesday-prices: &wednesday-prices
    start: "2026-07-01T00:00-04:00"
    series: {lbmp: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.02, 0.04, 0.04, 0, 0, 0.04, 0.04, 0, 0, 0, 0]}
  saturday: &saturday [{from: 2026-07-11, to: 2026-07-12}]
  saturday-readings: &saturday-readings  # netted by hour: 30 kWh used, and 400 injected, 200 of them from 2 to 7 pm
    start: "2026-07-11T00:00-04:00"
    minutes: 60
    deliveredKwh: [10, 10, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    receivedKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 100, 120, 50, 0, 0, 50, 100, 0, 0, 0, 0]
  saturday-prices: &saturday-prices
    start: "2026-07-11T00:00-04:00"
    series: {lbmp: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.02, 0.04, 0.04, 0, 0, 0.04, 0.04, 0, 0, 0, 0]}
  statements: &statements
    capacity-1: [{from: 2017-01-01, value: 0.01}]
    environmental: [{from: 2017-01-01, value: 0.02}, {from: 2021-01-01, value: 0.03}]
    drv: [{from: 2017-01-01, value: 60}, {from: 2021-01-01, value: 90}]
    capacity-2: [{from: 2017-01-01, value: 0.20}]
    capacity-2-early: [{from: 2017-01-01, value: 0.10}]

cases:
  - name: A summer weekday earns from 2 pm to 7 pm
    why: >-
      200 kWh x $0.20. The hours at 1 pm and 7 pm are outside.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, capacityAlternative: 2}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 40.00}}

  - name: A Saturday earns nothing and needs no rate
    why: >-
      It has no capacity hours.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, capacityAlternative: 2,
           keepsRecs: true}}
      rates: *flat
      periods: *saturday
      intervals: *saturday-readings
      prices: *saturday-prices
      statements: {}
    expect:
      - {components: {capacity: 0.00}}

  - name: An early project earns on a Saturday
    why: >-
      200 kWh x $0.10.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, capacityAlternative: 2}}
      rates: *flat
      periods: *saturday
      intervals: *saturday-readings
      prices: *saturday-prices
      statements: *statements
    expect:
      - {components: {capacity: 20.00}}

  - name: Storage comes off the capacity hours
    why: >-
      (200 - 30) kWh x $0.20.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, capacityAlternative: 2,
           storageOption: d}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 34.00}}

  - name: Storage comes off an early project's hours
    why: >-
      (200 - 30) kWh x $0.10.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, capacityAlternative: 2,
           storageOption: d}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 17.00}}
