# Cases for National Grid PSC 220, Leaf 219.2, Revision 3.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $18 a bill and $0.12 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: 0.12}]
  day-night: &day-night  # $18 a bill; $0.20 a kWh by day and $0.05 by night
    pricing: non-hourly
    timePeriods: [{name: day, from: "07:00", to: "23:00"}, {name: night}]
    exportAllocation: {day: 0.9, night: 0.1}
    avoidedCost: {day: 0.045, night: 0.025}
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: {day: 0.20, night: 0.05}}]
  cbc: &cbc  # an example rate of $1.25 a kW-month
    cbc: [{from: 2025-01-01, value: 1.25}]

cases:
  - name: No credit pays the CBC
    why: The $40 brought in pays the $18. The CBC of 8 kW at $1.25 is due.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: fuel-cell, customer: residential, dcKw: 8}
      rates: *flat
      opening: {dollars: 40}
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {totalCharges: 28.00, creditApplied: 18.00, amountDue: 10.00, carried: {dollars: 22.00}}

  - name: A period of 61 days counts 61 / 30 months
    why: 8 x $1.25 x 61 / 30 = $20.33.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8}
      rates: *flat
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-05-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {lines: {cbc: 20.33}}

  - name: The rate is that of the billing date
    why: December is billed in January, at 8 x $2.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8}
      rates: *flat
      statements: {cbc: [{from: 2025-01-01, to: 2026-01-01, value: 1}, {from: 2026-01-01, value: 2}]}
      periods:
        - {from: 2025-12-01, to: 2025-12-31, deliveredKwh: 300, receivedKwh: 300, billedOn: 2026-01-03}
    expect:
      - {lines: {cbc: 16.00}}

  - name: The held rate serves January 2025
    why: 8 kW at $1.49.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8}
      rates: *flat
      periods:
        - {from: 2024-12-15, to: 2025-01-15, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {lines: {cbc: 11.92}}

  - name: A date with no rate, and a project with no size, are refused
    why: No figure is held for 2026.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    refused: [/statements/cbc, /account/attributes/dcKw]

  - name: Under the election, net exports are priced in proportion to usage
    why: >-
      The net 400 kWh go 300 to the day and 100 to the night: $60 + $5. That pays the $18, and not the CBC of $10.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8, timeOfUseElection: true}
      rates: *day-night
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 300, night: 100}, receivedKwh: {day: 800, night: 0}}
    expect:
      - {totalCharges: 28.00, creditApplied: 18.00, amountDue: 10.00, carried: {dollars: 47.00}}

  - name: By the other reading they stay where they were metered
    why: The day's 500 kWh earn $100, which pays $18 and the night's $5.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8, timeOfUseElection: true}
      rates: *day-night
      interpretations: {time-of-use-exports: as-metered}
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 300, night: 100}, receivedKwh: {day: 800, night: 0}}
    expect:
      - {totalCharges: 33.00, creditApplied: 23.00, carried: {dollars: 77.00}}

  - name: With no usage, one total is split by the factors
    why: 90 kWh at $0.20 and 10 at $0.05 earn $18.50.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8, timeOfUseElection: true}
      rates: *day-night
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 0, night: 0}, receivedKwh: 100}
    expect:
      - {amountDue: 10.00, carried: {dollars: 0.50}}

  - name: Time-of-use credit held to per-kWh charges
    why: The night's 100 kWh at $0.05 take $5 of the $30.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8, timeOfUseElection: true}
      rates: *day-night
      opening: {dollars: 30}
      interpretations: {credit-scope: per-kwh-charges}
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 0, night: 100}, receivedKwh: 0}
    expect:
      - {creditApplied: 5.00, carried: {dollars: 25.00}}

  - name: The class 1-tou has made the election
    why: Its 100 kWh of net exports earn $0.20 each, of which $18 is used.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        serviceClass: 1-tou
        attributes: {technology: solar, customer: residential, dcKw: 8}
      rates: *day-night
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 100, night: 0}, receivedKwh: {day: 200, night: 0}}
    expect:
      - {amountDue: 10.00, carried: {dollars: 2.00}}

  - name: A project from before 2022 cannot elect
    why: It keeps 500 kWh by day, and pays $18 + $5.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2020-01-01
        attributes: {technology: solar, customer: residential, dcKw: 8, timeOfUseElection: true}
      rates: *day-night
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 300, night: 100}, receivedKwh: {day: 800, night: 0}}
    expect:
      - {amountDue: 23.00, carried: {kwh: {day: 500}}, warnings: [election-not-open]}

  - name: Class 1 on time-of-use rates with no election draws a warning
    why: It keeps 500 kWh by day, and pays $18 + $5 + $10.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        serviceClass: "1"
        attributes: {technology: solar, customer: residential, dcKw: 8}
      rates: *day-night
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 300, night: 100}, receivedKwh: {day: 800, night: 0}}
    expect:
      - {amountDue: 33.00, carried: {kwh: {day: 500}}, warnings: [time-of-use-election]}

  - name: A mass-market account pays the CBC on the Value Stack too, and no credit pays it
    why: One day counts 1 / 30 of a month, so 24 kW at $1.25 is $1. The $40 brought in pays only the $18.
    request:
      account:
        id: site
        utility: national-grid
        option: value-stack
        installedOn: 2023-01-01
        attributes:
          {technology: solar, dcKw: 24, eligibleOn: 2022-06-01, wholesale: true, keepsRecs: true, demandResponse: true}
      rates: *flat
      statements: *cbc
      opening: {dollars: 40}
      periods: [{from: 2026-03-02, to: "2026-03-02T01:00-05:00"}]
      intervals: {start: 2026-03-02, minutes: 60, deliveredKwh: [0], receivedKwh: [0]}
    expect:
      - {creditApplied: 18.00, amountDue: 1.00, lines: {cbc: 1.00}, carried: {dollars: 22.00}}
