# Cases for National Grid PSC 220, Leaf 151.1.1, Revision 2.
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
  - name: On the narrower reading only the per-kWh charges count
    why: >-
      They are $10.00, and 10.5% of that is $1.05.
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
      interpretations: {credit-scope: per-kwh-charges}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", attributes: {savingsRate: 0.105}}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 42.06}
      - {creditApplied: 1.05, bank: 32.06}

  - name: A satellite is credited with its savings
    why: >-
      Its $42.06 covers the $30.00 bill, so that much leaves the bank. 10.5% of it is $3.15.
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
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", attributes: {savingsRate: 0.105}}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 42.06}
      - {creditApplied: 3.15, amountDue: 26.85, bank: 12.06}

  - name: A satellite with no savings rate is refused
    why: >-
      Its credit cannot be worked out.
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
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    refused: [/remote/satellites/0/account/attributes/savingsRate]
