# Cases for National Grid PSC 220, Leaf 220.1, Revision 6.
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

cases:
  - name: The components pay the bill, and the rest is carried
    why: >-
      The bill is $20 + 30 x $0.10 = $23. Energy $11.03, capacity $4 and environmental $8 make $23.03, and $5 was
      brought in.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
      opening: {dollars: 5.00}
    expect:
      - {totalCharges: 23.00, creditApplied: 23.00, amountDue: 0.00, carried: {dollars: 5.03}}

  - name: A smaller credit leaves the rest to pay
    why: >-
      $23 less energy $11.03 and capacity $4.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, keepsRecs: true}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
    expect:
      - {creditApplied: 15.03, amountDue: 7.97, carried: {}}

  - name: Credit may be read as paying only per-kWh charges
    why: >-
      30 x $0.10 = $3 of the $23.03 is applied.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
      interpretations: {credit-scope: per-kwh-charges}
    expect:
      - {creditApplied: 3.00, amountDue: 20.00, carried: {dollars: 20.03}}

  - name: A negative sum takes nothing from the bank
    why: >-
      Energy $11.03 and capacity 400 x -$0.05 sum below zero, so only the $5 brought in is applied.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary, keepsRecs: true}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: {capacity-1: [{from: 2017-01-01, value: -0.05}]}
      opening: {dollars: 5.00}
    expect:
      - {creditApplied: 5.00, amountDue: 18.00, carried: {}}

  - name: Credit in kWh is refused
    why: >-
      The Value Stack keeps dollars.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      opening: {kwh: {all: 100}}
    refused: [/opening/kwh]

  - name: Satellites are refused
    why: >-
      They belong under remote-crediting or cdg.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
      remote:
        satellites:
          - {account: {id: shop}, share: 0.5, rates: *flat, periods: [{from: 2026-07-01, to: 2026-07-02, deliveredKwh: 10}]}
    refused: [/remote]

  - name: A violation takes no credit
    why: >-
      $23.03 less the $23 bill is carried as usual.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, violation: {occurredOn: 2026-08-01, determinedOn: 2026-09-01},
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
    expect:
      - {carried: {dollars: 0.03}, warnings: [violation-without-forfeiture]}

  - name: A project with no interval meter is ruled out
    why: >-
      The meter is a condition.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: false, separate-site: true}
    expect: {eligible: "no"}

  - name: The customer pays for the meter
    why: >-
      It pays the $200 whoever asked for it. The equipment is left open.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      equipmentCost: 900
      secondMeter: {requiredBy: company, cost: 200}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {customerCost: 200.00, warnings: [cost-left-open]}
