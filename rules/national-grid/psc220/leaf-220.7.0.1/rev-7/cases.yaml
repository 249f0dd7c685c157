# Cases for National Grid PSC 220, Leaf 220.7.0.1, Revision 7.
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
  - name: A project with a tranche earns Community Credit
    why: >-
      1,000 kWh × $0.02.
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
            periods: []
    expect:
      - {components: {community-credit: 20.00}}

  - name: A later fuel cell earns 0.16 of it
    why: >-
      It is eligible on 13 August 2019.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: fuel-cell, customer: non-residential, eligibleOn: 2019-08-13,
           voltage: secondary, tranche: "1", peakHourKw: 100, keepsRecs: true}}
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
            periods: []
    expect:
      - {components: {community-credit: 3.20}}

  - name: An earlier fuel cell earns all of it
    why: >-
      It is eligible a day sooner.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: fuel-cell, customer: non-residential, eligibleOn: 2019-08-12,
           voltage: secondary, tranche: "1", peakHourKw: 100, keepsRecs: true}}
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
            periods: []
    expect:
      - {components: {community-credit: 20.00}}

  - name: Stand-alone storage earns none
    why: >-
      Its tranche makes no difference.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: storage, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           tranche: "1", peakHourKw: 100}}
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
            periods: []
    expect:
      - {components: {community-credit: 0}}
