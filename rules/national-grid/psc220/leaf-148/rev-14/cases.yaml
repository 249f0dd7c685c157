# Cases for National Grid PSC 220, Leaf 148, Revision 14.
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
  - name: A host and its satellite are billed in dollars, and a violation takes nothing
    why: >-
      Half of $84.12 is $42.06. The home's $30.00 bill leaves it $12.06.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10, violation: {occurredOn: 2026-01-05, determinedOn: 2026-02-01},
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
      - {account: host, amountDue: 20.00, bank: 42.06, warnings: [no-forfeiture-clause]}
      - {account: home, totalCharges: 30.00, amountDue: 0, bank: 12.06}

  - name: A host with no satellites is refused
    why: >-
      The option shares credit, so it needs somebody to share it with.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
    refused: [/remote]

  - name: Credit in kWh is refused
    why: >-
      Only dollars are kept.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *sun
      prices: *prices
      statements: *filed
      opening: {kwh: {all: 100}}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]
    refused: [/opening/kwh]

  - name: A satellite that exports is refused
    why: >-
      Its own generator's credit is not computed.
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
            share: 0.5
            rates: *flat
            periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100, receivedKwh: 5}]
    refused: [/remote/satellites/0]

  - name: A business may host, but not credit a standby customer
    why: >-
      SC 7 cannot be a satellite.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: mill, share: 0.5, serviceClass: "7"}
    expect:
      eligible: "no"
      failures: ["row 1: 29.1.2.1.standby"]

  - name: A home may not host
    why: >-
      The host must be non-residential.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: residential, eligibleOn: 2024-03-01}}
      on: 2026-03-01
    expect:
      eligible: "no"

  - name: A farm on SC 1 may not host
    why: >-
      The host must be on a non-residential rate.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200, serviceClass: "1",
         attributes: {technology: solar, customer: farm, eligibleOn: 2024-03-01}}
      on: 2026-03-01
    expect:
      eligible: "no"

  - name: A farm on SC 2 may host
    why: >-
      Only the form and the attested conditions are missing.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200, serviceClass: "2",
         attributes: {technology: solar, customer: farm, eligibleOn: 2024-03-01}}
      on: 2026-03-01
    expect:
      eligible: unknown
