# Cases for National Grid PSC 220, Leaf 151.2, Revision 1.
#
# All rates and prices are examples, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $20 a bill and $0.10 a kWh
    {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}
  demand: &demand  # the same, and $8 a kW
    pricing: non-hourly
    charges: [{code: customer, perBill: 20}, {code: demand, perKw: 8}, {code: energy, perKwh: 0.10}]
  sun: &sun  # 1,000 kWh are sent at noon on 1 March, and nothing is used
    start: 2026-03-01T00:00-05:00
    minutes: 60
    deliveredKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    receivedKwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  prices: &prices  # $0.04 a kWh
    start: 2026-03-01T00:00-05:00
    series:
      lbmp: [0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04,
             0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04, 0.04]
  filed: &filed  # with these, the day earns $44.12 of energy, $10.00 of capacity and $30.00 of environmental value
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
  - name: The host is paid the fees, less 1% of all the calculated credits
    why: >-
      The home's fee is $30.00 − $3.15 = $26.85. The anchor's $150.00 has none. 1% of $180.00 is $1.80.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           netCrediting: true}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      opening:
        dollars: 190
        detail:
          satellites:
            home: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 40}]}
            shop: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 150}]}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", attributes: {savingsRate: 0.105}}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-01, to: 2026-03-01, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand", attributes: {anchor: true}}
            share: 0.3
            rates: *demand
            periods: [{from: 2026-02-01, to: 2026-03-01, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {account: shop, creditApplied: 150.00}
      - {account: home, creditApplied: 3.15}
      - {account: host, paidOut: 25.05}

  - name: On the other reading an anchor adds nothing to the fee
    why: >-
      1% of $30.00 is $0.30.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           netCrediting: true}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      opening:
        dollars: 190
        detail:
          satellites:
            home: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 40}]}
            shop: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 150}]}
      interpretations: {fee-on-anchors: exempt}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", attributes: {savingsRate: 0.105}}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-01, to: 2026-03-01, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand", attributes: {anchor: true}}
            share: 0.3
            rates: *demand
            periods: [{from: 2026-02-01, to: 2026-03-01, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {creditApplied: 150.00}
      - {creditApplied: 3.15}
      - {paidOut: 26.55}

  - name: The payment is never below zero
    why: >-
      The home has $1.00 and keeps $0.11. Its fee of $0.89 is less than 1% of $151.00.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           netCrediting: true}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      opening:
        dollars: 151
        detail:
          satellites:
            home: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 1}]}
            shop: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 150}]}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", attributes: {savingsRate: 0.105}}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-01, to: 2026-03-01, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand", attributes: {anchor: true}}
            share: 0.3
            rates: *demand
            periods: [{from: 2026-02-01, to: 2026-03-01, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {creditApplied: 150.00}
      - {creditApplied: 0.11}
      - {paidOut: 0, amountDue: 20.00}

  - name: A fee after the host's final bill is held, with a warning
    why: >-
      No host bill is left to show its payment.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10, closedOn: 2026-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           netCrediting: true}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", attributes: {savingsRate: 0.105}}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 0}
      - {creditApplied: 3.15, warnings: [fee-after-last-host-bill]}

  - name: Anchors may have exactly 40%
    why: >-
      The limit includes it.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, netCrediting: true,
           farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: mill, share: 0.25, serviceClass: "3", attributes: {anchor: true}}
        - {account: works, share: 0.15, serviceClass: "2-demand", attributes: {anchor: true}}
    expect:
      failures: []
      results: {anchors: "0.4"}

  - name: Anchors that take too much, are mass market, or have a savings rate
    why: >-
      Together they have 40.001%.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, netCrediting: true,
           farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: mill, share: 0.25001, serviceClass: "3", attributes: {anchor: true, savingsRate: 0.1}}
        - {account: shop, share: 0.15, serviceClass: "2", attributes: {anchor: true}}
    expect:
      eligible: "no"
      failures: ["row 1: 29.4.4.limit", "row 2: 29.4.4.limit", "row 1: 29.4.4.rate", "row 2: 29.4.4.class"]
