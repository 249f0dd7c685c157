# Cases for National Grid PSC 220, Leaf 219, Revision 11.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $18 a bill and $0.12 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: 0.12}]
  all-attested: &all-attested {separate-site: true, sir-contract: true}

cases:
  - name: Phase One pays nothing out at year end
    why: The year ends on 31 March, and 800 + 350 kWh go on.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      opening: {kwh: {all: 800}}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    expect:
      - {paidOut: 0.00, carried: {kwh: {all: 1150}}}

  - name: A term that ends on a read date forfeits on the bill before it
    why: The last day is 31 March 2039, so February carries and March forfeits.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2039-02-01, to: 2039-03-01, deliveredKwh: 0, receivedKwh: 100}
        - {from: 2039-03-01, to: 2039-04-01, deliveredKwh: 0, receivedKwh: 100}
    expect:
      - {carried: {kwh: {all: 100}}}
      - {amountDue: 18.00, paidOut: 0.00, carried: {}, warnings: [term-ends]}

  - name: A bill that starts on the last day is billed whole
    why: 500 - 300 kWh of credit leaves 200 at $0.12, and $18.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      opening: {kwh: {all: 300}}
      periods:
        - {from: 2039-03-31, to: 2039-04-30, deliveredKwh: 500, receivedKwh: 0}
    expect:
      - {amountDue: 42.00, carried: {}}

  - name: Dollars are forfeited too
    why: The 350 kWh earn $14, which no later bill can use.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        attributes: {technology: fuel-cell, customer: residential}
      rates: *flat
      periods:
        - {from: 2039-03-15, to: 2039-04-15, deliveredKwh: 250, receivedKwh: 600}
    expect:
      - {amountDue: 18.00, carried: {}}

  - name: Phase One needs the date of interconnection
    why: The term and the CBC turn on it.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    refused: [/account/installedOn]

  - name: A large project eligible on 18 July 2017 goes on the Value Stack
    why: It is a day late, and above 750 kW.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 1500
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential, eligibleOn: 2017-07-18}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: "no", results: {programme: value-stack}}

  - name: The term ends on the eve of the twentieth anniversary
    why: It began on 1 April 2019.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {term-ends: 2039-03-31}}

  - name: Rule 36 has no term
    why: No date is given for its end.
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
    expect: {results: {programme: net-metering, term-ends: none}}
