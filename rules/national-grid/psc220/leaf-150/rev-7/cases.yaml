# Cases for National Grid PSC 220, Leaf 150, Revision 7.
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
  - name: On the narrower reading credit pays only the per-kWh charges
    why: >-
      They are $10.00 of the $30.00.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      interpretations: {credit-scope: per-kwh-charges}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 42.06}
      - {creditApplied: 10.00, bank: 32.06, warnings: [narrower-than-the-leaf]}

  - name: Satellites get their shares, and the host banks the rest without Community Credit
    why: >-
      With $20.00 of Community Credit the stack is $104.12. The home gets $52.06 and the shop $31.23, rounded down.
      The host banks 20% of $84.12, which is $16.82, and pays its own bill.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           tranche: "1"}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand"}
            share: 0.3
            rates: *demand
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {account: host, amountDue: 20.00, bank: 16.82}
      - {account: shop, creditApplied: 31.23, amountDue: 168.77, bank: 0}
      - {account: home, creditApplied: 30.00, bank: 22.06}

  - name: An early project's home gets no Demand Reduction Value
    why: >-
      That is 50 kW × $3 × 1 day ÷ 30 = $5.00. With no tranche the home gets half of $84.12, and the shop 30% of
      $89.12. The host banks 20% of $89.12.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2018-07-26, voltage: secondary,
           topTenKw: 50}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand"}
            share: 0.3
            rates: *demand
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {bank: 17.82}
      - {account: shop, creditApplied: 26.73}
      - {account: home, bank: 12.06}

  - name: A share holds from its date
    why: >-
      The host's period starts on 1 March, so the home has 25% of $84.12 and not the 75% that follows.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: [{share: 0.5}, {from: 2026-03-01, share: 0.25}, {from: 2026-03-02, share: 0.75}]
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 63.09}
      - {creditApplied: 21.03}

  - name: A form above 100% fails, and so does a fourth decimal
    why: >-
      The shares come to 100.0005%.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: a, share: 0.50001, serviceClass: "1"}
        - {account: b, share: 0.499995, serviceClass: "1"}
    expect:
      eligible: "no"
      failures: ["form: 29.3.1.total", "row 2: 29.3.1.decimals"]
