# Cases for National Grid PSC 220, Leaf 220.2.1, Revision 4.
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
  october: &october [{from: 2026-10-01, to: 2026-10-02}]
  october-readings: &october-readings  # netted by hour: 30 kWh used, and 400 injected, 200 of them from 2 to 7 pm
    start: "2026-10-01T00:00-04:00"
    minutes: 60
    deliveredKwh: [10, 10, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    receivedKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 100, 120, 50, 0, 0, 50, 100, 0, 0, 0, 0]
  october-prices: &october-prices
    start: "2026-10-01T00:00-04:00"
    series: {lbmp: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.02, 0.04, 0.04, 0, 0, 0.04, 0.04, 0, 0, 0, 0]}
  statements: &statements
    capacity-1: [{from: 2017-01-01, value: 0.01}]
    environmental: [{from: 2017-01-01, value: 0.02}, {from: 2021-01-01, value: 0.03}]
    drv: [{from: 2017-01-01, value: 60}, {from: 2021-01-01, value: 90}]
    capacity-1-early: [{from: 2017-01-01, value: 0.015}]
    drv-early: [{from: 2017-01-01, value: 6}, {from: 2021-01-01, value: 9}]

cases:
  - name: The last early day has the early rate
    why: >-
      400 kWh x $0.015.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 6.00}}

  - name: The next day has the later rate
    why: >-
      400 kWh x $0.01.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2018-07-27, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 4.00}}

  - name: The rate is that of the billing date
    why: >-
      400 kWh x $0.02, the rate from 5 October.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, keepsRecs: true}}
      rates: *flat
      periods: [{from: 2026-10-01, to: 2026-10-02, billedOn: 2026-10-05}]
      intervals: *october-readings
      prices: *october-prices
      statements: {capacity-1: [{from: 2026-01-01, value: 0.01}, {from: 2026-10-05, value: 0.02}]}
    expect:
      - {components: {capacity: 8.00}}

  - name: An assessment names an early project
    why: >-
      It was eligible on the last early day.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2018-07-26}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {results: {early: "true"}}

  - name: An assessment names a later project
    why: >-
      It was eligible the day after.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2018-07-27}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {results: {early: "false"}}
