# Cases for National Grid PSC 220, Leaf 220.8, Revision 4.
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
    capacity-1-early: [{from: 2017-01-01, value: 0.015}]
    drv-early: [{from: 2017-01-01, value: 6}, {from: 2021-01-01, value: 9}]
    mtc: [{from: 2017-01-01, value: 0.02, for: {tranche: "1", serviceClass: "1"}},
      {from: 2017-01-01, value: 0.03, for: {tranche: "1", serviceClass: "2"}}]
  # Shared by the community projects
  cdg-flat: &cdg-flat  # $20 a bill and $0.10 a kWh
    {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}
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
  - name: Credit is carried on the eve of the term's last day
    why: >-
      $23.03 and $5 brought in, less the $23 bill.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2001-10-03,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
      opening: {dollars: 5.00}
    expect:
      - {creditApplied: 23.00, carried: {dollars: 5.03}}

  - name: What is left after the term's last day is forfeited
    why: >-
      The bill is paid first, and the other $5.03 is lost.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2001-10-02,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
      opening: {dollars: 5.00}
    expect:
      - {creditApplied: 23.00, carried: {}}

  - name: A period that starts on the 25th anniversary is refused
    why: >-
      The term ended the day before.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2001-10-01,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
    refused: [/periods/0]

  - name: A final bill shows its balance
    why: >-
      $23.03 less the $23 bill.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, closedOn: 2026-10-02,
         attributes: {technology: solar, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *flat
      periods: *october
      intervals: *october-readings
      prices: *october-prices
      statements: *statements
    expect:
      - {carried: {dollars: 0.03}, warnings: [balance-at-closure]}

  - name: An early project keeps the early rules
    why: >-
      400 kWh x $0.015, and 20 kW x $9 / 30.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, topTenKw: 20}}
      rates: *demand
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 6.00, drv: 6.00}}

  - name: An early project may elect the later rules
    why: >-
      400 kWh x $0.01, and 200 kWh x $0.20583.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, electsLaterRules: true}}
      rates: *demand
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    expect:
      - {components: {capacity: 4.00, drv: 41.17}}

  - name: A project with the MTC may not
    why: >-
      The leaf excludes it.
    request:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2019-02-01, serviceClass: "1",
         attributes: {technology: solar, eligibleOn: 2018-07-26, voltage: secondary, tranche: "1",
           electsLaterRules: true}}
      rates: *flat
      periods: *wednesday
      intervals: *wednesday-readings
      prices: *wednesday-prices
      statements: *statements
    refused: [/account/attributes/electsLaterRules]

  - name: A project that is not yet interconnected is not ruled out
    why: >-
      The term has not begun. The date is still asked for, since it decides the programme.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: unknown, needs: [/account/installedOn]}

  - name: A project past its term is ruled out
    why: >-
      The term ended on 2026-06-30.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2001-07-01, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "no"}

  # Community projects
  - name: A community host forfeits the least that it held for two years
    why: >-
      The year ends on 1 March. The bank has been no lower than $60.00 since the bill for 1 March 2024, so $100.00 +
      $42.06 − $60.00 is left.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *cdg-flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *cdg-sun
      prices: *cdg-prices
      statements: *cdg-filed
      opening:
        dollars: 100
        detail:
          remembered:
            host-bank:
              - {first: 2024-03-01, last: 2024-03-31, value: 70}
              - {first: 2024-09-01, last: 2024-09-30, value: 60}
              - {first: 2025-03-01, last: 2025-03-31, value: 100}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *cdg-flat
            periods: []
    expect:
      - {bank: 82.06}

  - name: Nothing is forfeited if the first bill of the two years is not on record
    why: >-
      The record starts in March 2025.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
      rates: *cdg-flat
      periods: [{from: 2026-03-01, to: 2026-03-02}]
      intervals: *cdg-sun
      prices: *cdg-prices
      statements: *cdg-filed
      opening:
        dollars: 100
        detail:
          remembered:
            host-bank:
              - {first: 2025-03-01, last: 2025-03-31, value: 100}
      remote:
        satellites:
          - account: {id: home, serviceClass: "1"}
            share: 0.5
            rates: *cdg-flat
            periods: []
    expect:
      - {bank: 142.06}

  - name: A first year end starts the grace period
    why: >-
      The $42.06 is kept.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
            periods: []
    expect:
      - {bank: 42.06}

  - name: A bill within the year forfeits nothing
    why: >-
      The year ends in May.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
            periods: []
    expect:
      - {bank: 42.06}

  - name: Nothing is forfeited before the host closes
    why: >-
      It closes in June.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10, closedOn: 2026-06-01,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
            periods: []
    expect:
      - {bank: 42.06}

  - name: Nothing is forfeited before the term ends
    why: >-
      The term ends in May.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2001-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
            periods: []
    expect:
      - {bank: 42.06}

  - name: A community host forfeits its bank at the end of the term
    why: >-
      The term's last day is 1 March 2026. The home keeps its own bank.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2001-03-02,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01, voltage: secondary}}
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
    expect:
      - {bank: 0}
      - {bank: 12.06}

  - name: An early community project cannot elect the later rules
    why: >-
      The election is not open to it.
    request:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2018-07-26, voltage: secondary,
           topTenKw: 50, electsLaterRules: true}}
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
            periods: []
    refused: [/account/attributes/electsLaterRules]
