# Cases for National Grid PSC 220, Leaf 263.36, Revision 0.
#
# All rates and prices are examples, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $20 a bill and $0.10 a kWh
    {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}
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
  - name: The host gets what rounding leaves
    why: >-
      A third of $84.12, as 0.333, is $28.01 rounded down. The host has the other $56.11, and pays its $20.00 bill.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.333
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {creditApplied: 20.00, bank: 36.11}
      - {creditApplied: 28.01, amountDue: 1.99}

  - name: Each disbursement is a fraction of the same balance
    why: >-
      Each home has $21.03, and the host $22.06. 33% of that, rounded down, is $7.27, and it goes to both.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02, disburse: {home: 0.33, flat: 0.33}}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.25
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 1000}]
          - account: {id: flat, serviceClass: "1"}
            share: 0.25
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 900}]
    expect:
      - {bank: 7.52}
      - {account: home, creditApplied: 28.30}
      - {account: flat, creditApplied: 28.30}

  - name: A form above 100% fails
    why: >-
      The shares come to 110%.
    assess:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01}}
      on: 2026-03-01
      subscribers:
        - {account: a, share: 0.6, serviceClass: "1"}
        - {account: b, share: 0.5, serviceClass: "1"}
    expect:
      eligible: "no"
      failures: ["form: 66.4.total"]

  - name: With no form, one is asked for
    why: >-
      Nothing rules the project out.
    assess:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01}}
      on: 2026-03-01
    expect:
      eligible: unknown
