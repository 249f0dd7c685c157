# Cases for National Grid PSC 220, Leaf 220.2, Revision 9.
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
    capacity-2: [{from: 2017-01-01, value: 0.20}]
    capacity-3: [{from: 2017-01-01, value: 4}]

cases:
  - name: A negative price counts
    why: >-
      (300 x $0.04 - 100 x $0.02) x 1.103. Losses leave capacity alone: 400 x $0.01.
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
      - {components: {energy: 11.03, capacity: 4.00}}

  - name: A negative price may be read as zero
    why: >-
      300 x $0.04 x 1.103 = $13.236.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      interpretations: {negative-prices: floor-each-hour}
    expect:
      - {components: {energy: 13.24}}

  - name: Wind may choose the second alternative
    why: >-
      200 kWh x $0.20.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: wind, eligibleOn: 2020-03-01, voltage: secondary, capacityAlternative: 2}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 40.00}}

  - name: Solar may choose the third
    why: >-
      30 kW x $4 x 1/30 of a month.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, capacityAlternative: 3,
           peakHourKw: 30}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 4.00}}

  - name: A fuel cell has the third without choosing
    why: >-
      60 kW x $4 x 1/30 of a month.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: fuel-cell, eligibleOn: 2020-03-01, voltage: secondary, peakHourKw: 60}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 8.00}}

  - name: A fuel cell cannot have the first
    why: >-
      It is dispatchable.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: fuel-cell, eligibleOn: 2020-03-01, voltage: secondary, capacityAlternative: 1}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    refused: [/account/attributes/capacityAlternative]

  - name: Solar for All is refused
    why: >-
      Rule 71 is not held.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, solarForAllOrReach: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    refused: [/account/attributes/solarForAllOrReach]

  - name: A fuel cell on the second alternative is ruled out
    why: >-
      It is dispatchable.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 500,
         attributes: {technology: fuel-cell, customer: non-residential, eligibleOn: 2020-03-01,
           capacityAlternative: 2}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "no"}
