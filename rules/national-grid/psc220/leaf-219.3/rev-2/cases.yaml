# Cases for National Grid PSC 220, Leaf 219.3, Revision 2.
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
  - name: A period that starts on the twentieth anniversary is refused
    why: The term ended the day before.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2039-04-01, to: 2039-05-01, deliveredKwh: 100, receivedKwh: 0}
    refused: [/periods/0]

  - name: A large project with storage goes on the Value Stack
    why: Its output is not asked for.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 300
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential, storageOption: b}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: "no", results: {programme: value-stack}}

  - name: A household with storage stays on Phase One
    why: It is mass market.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential, storageOption: b}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {programme: phase-one-nem}}

  - name: A project that has opted in cannot come back
    why: It still pays the CBC.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        attributes: {technology: solar, customer: residential, valueStackElected: true}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {programme: value-stack, pays-cbc: "true"}}

  - name: The term's last day is within it
    why: It is 31 March 2039.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2039-03-31
      attested: *all-attested
    expect: {eligible: "yes"}

  - name: The next day is not
    why: The term has ended.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2019-04-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2039-04-01
      attested: *all-attested
    expect: {eligible: "no"}
