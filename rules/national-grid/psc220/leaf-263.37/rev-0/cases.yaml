# Cases for National Grid PSC 220, Leaf 263.37, Revision 0.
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
  - name: A closing satellite returns its bank
    why: >-
      The home's final bill leaves $12.06, which joins the host's $22.06.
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
          - account: {id: home, serviceClass: "1", closedOn: 2026-03-02}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 22.06}
      - {creditApplied: 30.00, bank: 0, carried: {dollars: 34.12}}

  - name: A satellite that leaves returns its bank, and takes no share
    why: >-
      The home left with $15.00. The host gets that and all of the $84.12, and pays its $20.00 bill.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      opening:
        dollars: 15
        detail: {satellites: {home: {accrued: [{unit: dollars, first: 2026-02-01, last: 2026-02-01, amount: 15}]}}}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            leftOn: 2026-03-01
            rates: *flat
            periods: []
    expect:
      - {bank: 79.12, carried: {dollars: 79.12}}

  - name: A closing host forfeits its bank, and its satellite keeps its own
    why: >-
      The host's $22.06 is lost. The home keeps the $12.06 that its bill leaves.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10, closedOn: 2026-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
    expect:
      - {bank: 0, carried: {dollars: 42.06}}
      - {creditApplied: 30.00, bank: 12.06}

  - name: On the other reading the satellite has one more bill
    why: >-
      The $12.06 is forfeited too.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10, closedOn: 2026-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      interpretations: {satellite-banks: one-more-bill}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 0}
      - {creditApplied: 30.00, bank: 0, carried: {}}

  - name: A satellite that closes after its host forfeits its bank
    why: >-
      There is no host's bank for the $12.06 to go to.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10, closedOn: 2026-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1", closedOn: 2026-03-02}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    expect:
      - {bank: 0}
      - {creditApplied: 30.00, bank: 0, carried: {}}

  - name: On the narrower reading credit pays only the per-kWh charges
    why: >-
      The host has none, and the home has $10.00.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10,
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
      - {creditApplied: 0, bank: 42.06}
      - {creditApplied: 10.00, bank: 32.06}

  - name: On one day the host is billed first, and then the satellites by usage
    why: >-
      The shop has 30% of $84.12, which is $25.23, and the home $42.06. The host has the other $16.83.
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
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
          - account: {id: shop, serviceClass: "2-demand"}
            share: 0.3
            rates: *demand
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 1000, demandKw: 10}]
    expect:
      - {account: host, creditApplied: 16.83, bank: 0}
      - {account: shop, creditApplied: 25.23}
      - {account: home, bank: 12.06}

  - name: The host forfeits its bank at the end of the term
    why: >-
      The term's last day is 1 March 2026. The host's bill is paid first.
    request:
      account:
        {id: host, utility: national-grid, option: remote-crediting, installedOn: 2001-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
    expect:
      - {creditApplied: 20.00, bank: 0}
      - {bank: 12.06}
