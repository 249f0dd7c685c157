# Cases for National Grid PSC 220, Leaf 220.7.0.2, Revision 0.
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
  - name: Older hydro earns 75% of the environmental rate of 1 January 2026
    why: >-
      1,000 kWh × $0.04 × 75%, in place of the environmental value.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: hydro, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           inServiceOn: 1986-06-01}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 1
            rates: *flat
            periods: []
    expect:
      - {components: {h-value: 30.00, environmental: 0}, bank: 0}

  - name: A later Eligibility Date fixes the rate
    why: >-
      1,000 kWh × $0.06 × 75%.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2026-02-20,
         attributes: {technology: hydro, customer: non-residential, eligibleOn: 2026-02-01, voltage: secondary,
           inServiceOn: 1986-06-01}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 1
            rates: *flat
            periods: []
    expect:
      - {components: {h-value: 45.00}}

  - name: With a share unallocated it is paid, with a warning
    why: >-
      The host banks half of $44.12 + $10.00 + $30.00.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: hydro, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           inServiceOn: 1986-06-01}}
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
      - {components: {h-value: 30.00}, bank: 42.06, warnings: [h-value-unallocated]}

  - name: On the other reading it is withheld
    why: >-
      The host banks half of $54.12.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: hydro, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           inServiceOn: 1986-06-01}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      interpretations: {h-value-unallocated: withheld}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: []
    expect:
      - {components: {h-value: 0}, bank: 27.06}

  - name: Hydro that keeps its certificates earns none
    why: >-
      They must be left to the Company.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: hydro, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary,
           inServiceOn: 1986-06-01, keepsRecs: true}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 1
            rates: *flat
            periods: []
    expect:
      - {components: {h-value: 0}}
