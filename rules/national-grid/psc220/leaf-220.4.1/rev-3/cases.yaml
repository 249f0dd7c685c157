# Cases for National Grid PSC 220, Leaf 220.4.1, Revision 3.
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
    capacity-3: [{from: 2017-01-01, value: 4}]
    drv-hourly: [{from: 2017-01-01, value: 0.10}, {from: 2026-01-01, value: 0.15}]

cases:
  - name: Solar earns it
    why: >-
      400 kWh x $0.02.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 8.00}}

  - name: Stand-alone storage does not
    why: >-
      The leaf excludes it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: storage, eligibleOn: 2020-03-01, voltage: secondary, peakHourKw: 30}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 0.00}}

  - name: A fuel cell that is not renewable does not
    why: >-
      It fails the test.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: fuel-cell, eligibleOn: 2020-03-01, voltage: secondary, peakHourKw: 30,
           renewable: false}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 0.00}}

  - name: A fuel cell that is renewable does
    why: >-
      400 kWh x $0.02.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: fuel-cell, eligibleOn: 2020-03-01, voltage: secondary, peakHourKw: 30,
           renewable: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 8.00}}

  - name: Micro-CHP that does not say earns it, with a warning
    why: >-
      400 kWh x $0.02.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: micro-chp, eligibleOn: 2020-03-01, voltage: secondary, peakHourKw: 3}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 8.00}, warnings: [environmental-presumed]}

  - name: Micro-CHP that does not say may be read as failing
    why: >-
      The reading withholds it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: micro-chp, eligibleOn: 2020-03-01, voltage: secondary, peakHourKw: 3}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      interpretations: {environmental-unstated: withheld}
    expect:
      - {components: {environmental: 0.00}}

  - name: Hydro from the last day of 2014 does not earn it
    why: >-
      It is old, although its interconnection is recent.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: hydro, eligibleOn: 2020-03-01, voltage: secondary, inServiceOn: 2014-12-31}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 0.00}}

  - name: Hydro from the first day of 2015 does
    why: >-
      400 kWh x $0.02.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: hydro, eligibleOn: 2020-03-01, voltage: secondary, inServiceOn: 2015-01-01}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 8.00}}

  - name: Newer hydro that is not renewable does not
    why: >-
      It fails the test.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: hydro, eligibleOn: 2020-03-01, voltage: secondary, renewable: false}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 0.00}}

  - name: Undated hydro with an old interconnection earns it, with a warning
    why: >-
      400 kWh x $0.02.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2012-01-01,
         attributes: {technology: hydro, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {environmental: 8.00}, warnings: [environmental-presumed]}

  - name: Undated hydro may be read as old
    why: >-
      The reading withholds it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2012-01-01,
         attributes: {technology: hydro, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      interpretations: {environmental-unstated: withheld}
    expect:
      - {components: {environmental: 0.00}}
