# Cases for National Grid PSC 220, Leaf 220.7, Revision 10.
# All rates, prices and statement figures are examples. The expected values are model-labelled: a model worked them
# out from the leaf, apart from the code that they test.

shared:
  flat: &flat {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}
  demand: &demand {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: demand, perKw: 1}]}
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
    capacity-3: [{from: 2017-01-01, value: 4}]
    drv-early: [{from: 2017-01-01, value: 6}, {from: 2021-01-01, value: 9}]
    mtc: [{from: 2017-01-01, value: 0.02, for: {tranche: "1", serviceClass: "1"}},
      {from: 2017-01-01, value: 0.03, for: {tranche: "1", serviceClass: "2"}}]
  # Shared by the community projects
  cdg-flat: &cdg-flat  # $20 a bill and $0.10 a kWh
    {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}
  cdg-demand: &cdg-demand  # the same, and $8 a kW
    pricing: non-hourly
    charges: [{code: customer, perBill: 20}, {code: demand, perKw: 8}, {code: energy, perKwh: 0.10}]
  cdg-sun: &cdg-sun  # 1,000 kWh are sent at noon on 1 March, and nothing is used
    start: 2026-03-01T00:00-05:00
    minutes: 60
    deliveredKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    receivedKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  cdg-prices: &cdg-prices  # $0.04 a kWh
    start: 2026-03-01T00:00-05:00
    series:
      lbmp: [0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04,
             0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04]
  cdg-filed: &cdg-filed  # with these, the day earns $44.12 of energy, $10.00 of capacity and $30.00 of environmental value
    capacity-1: [{from: 2017-01-01, value: 0.01}]
    capacity-1-early: [{from: 2017-01-01, value: 0.01}]
    drv-early: [{from: 2017-01-01, value: 3}]
    environmental:
      - {from: 2017-01-01, to: 2026-01-01, value: 0.03}
      - {from: 2026-01-01, to: 2026-02-01, value: 0.04}
      - {from: 2026-02-01, value: 0.06}
    capacity-3: [{from: 2017-01-01, value: 3}]
    mtc: [{from: 2017-01-01, value: 0.025, for: {tranche: "1", serviceClass: "1"}}]
    community-credit: [{from: 2017-01-01, value: 0.02, for: {tranche: "1"}}]
    cbc: [{from: 2017-01-01, value: 1.50}]

cases:
  - name: An early mass-market account earns its class's rate
    why: >-
      400 kWh x $0.03.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01, serviceClass: "2",
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, tranche: "1"}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {mtc: 12.00}}

  - name: Without a tranche it earns none
    why: >-
      No rate applies.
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
      - {components: {mtc: 0.00}}

  - name: A demand-billed account earns none
    why: >-
      It is not mass market.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, tranche: "1", topTenKw: 20}}
      rates: *demand
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {mtc: 0.00}}

  - name: A later project earns none
    why: >-
      It was eligible a day too late.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2018-07-27, voltage: secondary, tranche: "1"}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {mtc: 0.00}}

  - name: Stand-alone storage earns none
    why: >-
      The leaf excludes it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: storage, eligibleOn: 2018-07-26, voltage: secondary, tranche: "1", peakHourKw: 30}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {mtc: 0.00}}

  # Community projects
  - name: An early community project's home earns its class's MTC, and its shop Community Credit
    why: >-
      The home gets half of $84.12 + $25.00, which is $54.56. The shop gets 30% of $84.12 + $5.00 + $20.00, which is
      $32.73. The host banks 20% of $89.12.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2018-07-26, voltage: secondary,
           tranche: "1", topTenKw: 50}}
      rates: *cdg-flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *cdg-sun
      prices: *cdg-prices
      statements: *cdg-filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *cdg-flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand"}
            share: 0.3
            rates: *cdg-demand
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {bank: 17.82, components: {mtc: 25.00, drv: 5.00}}
      - {account: shop, creditApplied: 32.73}
      - {account: home, creditApplied: 30.00, bank: 24.56}
