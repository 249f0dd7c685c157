# Cases for National Grid PSC 220, Leaf 219.1, Revision 3.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $18 a bill and $0.12 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: 0.12}]
  demand: &demand  # $50 a bill, $10 a kW and $0.08 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 50}, {code: demand, perKw: 10}, {code: energy, perKwh: 0.08}]
  cbc: &cbc  # an example rate of $1.25 a kW-month
    cbc: [{from: 2025-01-01, value: 1.25}]
  all-attested: &all-attested {separate-site: true, sir-contract: true}

cases:
  - name: A project connected on 1 January 2022 pays the CBC
    why: 6.5 kW at $1.25 is $8.125, or $8.13.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2022-01-01
        attributes: {technology: solar, customer: residential, dcKw: 6.5}
      rates: *flat
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {amountDue: 26.13, lines: {cbc: 8.13}}

  - name: One connected the day before does not
    why: Neither its size nor the rate is needed.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2021-12-31
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {amountDue: 18.00}

  - name: Unless it has been wholly replaced
    why: 6.5 kW at $1.25.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2018-01-01
        attributes: {technology: solar, customer: residential, dcKw: 6.5, replacedSince2022: true}
      rates: *flat
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {lines: {cbc: 8.13}}

  - name: A demand-billed customer does not
    why: $50 and 15 kW at $10.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: solar, customer: non-residential}
      rates: *demand
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300, demandKw: 15}
    expect:
      - {amountDue: 200.00}

  - name: Rule 36 has no CBC
    why: Even for a project connected in 2022.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2022-01-01
        attributes: {technology: solar, customer: residential, dcKw: 6.5, sirStepMet: true}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {amountDue: 18.00}

  - name: Stand-alone storage pays it
    why: 6.5 kW at $1.25.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: storage, customer: residential, dcKw: 6.5}
      rates: *flat
      statements: *cbc
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {lines: {cbc: 8.13}}

  - name: By the other reading storage does not
    why: Only the $18 is due.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        attributes: {technology: storage, customer: residential}
      rates: *flat
      interpretations: {cbc-on-storage: exempt}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 300}
    expect:
      - {amountDue: 18.00}

  - name: A household connected in 2022 is told that it pays
    why: It is mass market.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2022-01-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {pays-cbc: "true"}}

  - name: One connected in 2021 is told that it does not
    why: It is a day too early.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2021-12-31
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {pays-cbc: "false"}}

  - name: A replaced project is told that it pays
    why: It counts as new.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2018-01-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential, replacedSince2022: true}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {pays-cbc: "true"}}

  - name: A household's stand-alone storage is told that it pays
    why: That is the default reading.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        attributes: {technology: storage, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {pays-cbc: "true"}}

  - name: By the other reading it is told that it does not
    why: Storage never qualifies for Phase One.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        attributes: {technology: storage, customer: residential}
      on: 2026-03-01
      attested: *all-attested
      interpretations: {cbc-on-storage: exempt}
    expect: {results: {pays-cbc: "false"}}

  - name: A demand customer pays none, and needs an interval meter
    why: The meter is not attested.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 90
        serviceClass: "2-demand"
        attributes: {technology: solar, customer: non-residential, outputToUsage: 80}
      on: 2026-03-01
      attested: *all-attested
    expect: {needs: [/attested/interval-meter], results: {pays-cbc: "false"}}

  - name: A project on Rule 36 pays none
    why: The CBC is not in that rule.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {pays-cbc: "false"}}

  - name: The class is asked for where only the CBC turns on it
    why: The project has opted in.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        attributes: {technology: solar, customer: non-residential, valueStackElected: true}
      on: 2026-03-01
      attested: *all-attested
    expect: {needs: [/account/serviceClass], results: {programme: value-stack, pays-cbc: none}}
