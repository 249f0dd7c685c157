# Cases for National Grid PSC 220, Leaf 220.6.1, Revision 5.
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
    lsrv: [{from: 2017-01-01, value: 3}, {from: 2021-01-01, value: 4.50}]
    drv-hourly: [{from: 2017-01-01, value: 0.10}, {from: 2026-01-01, value: 0.15}]

cases:
  - name: Each call earns on its lowest hour
    why: >-
      The first call's lowest hour is 50 kW, and the second has an idle hour. 50 kW x $3 x 12 / 10.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, lsrvArea: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      events:
        lsrv:
          - {from: "2026-07-01T13:00-04:00", to: "2026-07-01T16:00-04:00"}
          - {from: "2026-07-01T17:00-04:00", to: "2026-07-01T19:00-04:00"}
    expect:
      - {components: {lsrv: 180.00}}

  - name: Outside an LSRV area a call earns nothing
    why: >-
      The area is a condition.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      events:
        lsrv:
          - {from: "2026-07-01T13:00-04:00", to: "2026-07-01T16:00-04:00"}
          - {from: "2026-07-01T17:00-04:00", to: "2026-07-01T19:00-04:00"}
    expect:
      - {components: {lsrv: 0.00}}

  - name: With no call there is nothing to earn
    why: >-
      Only calls are paid.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, lsrvArea: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {lsrv: 0.00}}

  - name: After ten years a call earns nothing
    why: >-
      The component has ended.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2016-07-01,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, lsrvArea: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      events:
        lsrv:
          - {from: "2026-07-01T13:00-04:00", to: "2026-07-01T16:00-04:00"}
          - {from: "2026-07-01T17:00-04:00", to: "2026-07-01T19:00-04:00"}
    expect:
      - {components: {lsrv: 0.00}}

  - name: After ten years a call may be read as earning the current rate
    why: >-
      50 kW x $4.50 x 12 / 10.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2016-07-01,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, lsrvArea: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      events:
        lsrv:
          - {from: "2026-07-01T13:00-04:00", to: "2026-07-01T16:00-04:00"}
          - {from: "2026-07-01T17:00-04:00", to: "2026-07-01T19:00-04:00"}
      interpretations: {lsrv-after-ten-years: current-rate}
    expect:
      - {components: {lsrv: 270.00}}
