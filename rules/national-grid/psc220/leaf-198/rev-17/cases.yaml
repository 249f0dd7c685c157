# Cases for National Grid PSC 220, Leaf 198, Revision 17.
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
  - name: A project in service on the closing date stays
    why: 9 March 2017 is in time. Rule 36 has no term and no CBC.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2017-03-09
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", needs: [], results: {programme: net-metering, term-ends: none, pays-cbc: "false"}}

  - name: A project a day later does not
    why: It goes on Phase One.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2017-03-10
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {grandfathered: "false", programme: phase-one-nem}}

  - name: A later project that had reached the SIR step stays
    why: Its class is not asked for.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2017-11-01
        ratedKw: 900
        attributes: {technology: solar, customer: non-residential, sirStepMet: true}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", needs: [], results: {programme: net-metering}}

  - name: A mass-market project may add storage
    why: Class 2 has no demand charge.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 20
        serviceClass: "2"
        attributes: {technology: solar, customer: non-residential, storageOption: a}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {mass-market: "true", programme: net-metering}}

  - name: A class with a demand charge is not mass market
    why: That does not move a project that was in time.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 900
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {results: {mass-market: "false", programme: net-metering}}

  - name: A later non-residential project needs its class
    why: Mass market or not decides the programme.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2023-01-01
        ratedKw: 20
        attributes: {technology: solar, customer: non-residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: unknown, needs: [/account/serviceClass]}

  - name: The two conditions are asked for
    why: Neither is attested.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
    expect: {eligible: unknown, needs: [/attested/separate-site, /attested/sir-contract]}

  - name: A later project is billed with a warning
    why: $18 + 200 kWh x $0.12 = $42.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2017-03-10
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 500, receivedKwh: 300}
    expect:
      - {amountDue: 42.00, warnings: [rule-40]}

  - name: A period outside the SIR contract is billed with a warning
    why: $18 + 200 kWh x $0.12 = $42.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        sirContract: {to: 2026-03-15}
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 500, receivedKwh: 300}
    expect:
      - {amountDue: 42.00, warnings: [outside-contract]}
