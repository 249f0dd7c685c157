# Cases for National Grid PSC 220, Leaf 220.6, Revision 4.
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
  statements: &statements
    capacity-1: [{from: 2017-01-01, value: 0.01}]
    environmental: [{from: 2017-01-01, value: 0.02}, {from: 2021-01-01, value: 0.03}]
    drv: [{from: 2017-01-01, value: 60}, {from: 2021-01-01, value: 90}]
    capacity-1-early: [{from: 2017-01-01, value: 0.015}]
    lsrv: [{from: 2017-01-01, value: 3}, {from: 2021-01-01, value: 4.50}]
    drv-hourly: [{from: 2017-01-01, value: 0.10}, {from: 2026-01-01, value: 0.15}]

cases:
  - name: An early project earns on its ten peak hours until the eve of the tenth anniversary
    why: >-
      20 kW x $3 / 30.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2016-07-02,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, lsrvArea: true, topTenKw: 20}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {lsrv: 2.00}}

  - name: It ends on the tenth anniversary
    why: >-
      So the peak hours are not asked for.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2016-07-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, lsrvArea: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {lsrv: 0.00}}

  - name: It may be read as going on at the current rate
    why: >-
      20 kW x $4.50 / 30.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2016-07-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, lsrvArea: true, topTenKw: 20}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      interpretations: {lsrv-after-ten-years: current-rate}
    expect:
      - {components: {lsrv: 3.00}}

  - name: A generator that opted in earns none
    why: >-
      The leaf excludes it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, lsrvArea: true, topTenKw: 20,
           optedIn: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {lsrv: 0.00}}

  - name: Demand response gives it up
    why: >-
      The leaf excludes it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, lsrvArea: true, topTenKw: 20,
           demandResponse: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {lsrv: 0.00}}
