# Cases for National Grid PSC 220, Leaf 218, Revision 12.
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
  - name: New solar at a home goes on Phase One
    why: Twenty years from 1 June 2024 end on 31 May 2044.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", needs: [], results: {programme: phase-one-nem, term-ends: 2044-05-31, pays-cbc: "true"}}

  - name: With nothing given, the technology and the customer are asked for first
    why: Every other question depends on them.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: unknown, needs: [/account/attributes/technology, /account/attributes/customer]}

  - name: Stand-alone storage goes on the Value Stack
    why: It is not net metered.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        attributes: {technology: storage, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {programme: value-stack}}

  - name: So does solar at a home that is over the limit
    why: 30 kW is above 25 kW.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 30
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {programme: value-stack, pays-cbc: "true"}}

  - name: Wind from before the cap is on Rule 37
    why: That rule is not held.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2016-05-10
        attributes: {technology: wind, customer: residential, afterWindCap: false}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, eligible-wind: true}
    expect: {eligible: "no", results: {programme: wind-net-metering}, warnings: [rule-not-held]}

  - name: Wind from after it goes on Phase One
    why: Its size is attested.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        attributes: {technology: wind, customer: residential, afterWindCap: true}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, eligible-wind: true}
    expect: {eligible: "yes", results: {programme: phase-one-nem}}

  - name: A large project eligible on 17 July 2017 is on Phase One
    why: Its size and output do not matter.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 1500
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential, eligibleOn: 2017-07-17}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: "yes", needs: [], results: {programme: phase-one-nem}}

  - name: A demand customer may have 750 kW and 110% of its usage
    why: Both limits are met exactly, so no Eligibility Date is asked for.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 750
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential, outputToUsage: 110}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: "yes", needs: [], results: {programme: phase-one-nem, pays-cbc: "false"}}

  - name: More output than that goes on the Value Stack
    why: 111% is over.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 750
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential, outputToUsage: 111, eligibleOn: 2023-01-01}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: "no", results: {programme: value-stack}}

  - name: Within 750 kW, the output is asked for
    why: It may settle the matter.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 400
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: unknown, needs: [/account/attributes/outputToUsage]}

  - name: Above 750 kW, the Eligibility Date is asked for instead
    why: Only an early date could help.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2024-06-01
        ratedKw: 751
        serviceClass: "3"
        attributes: {technology: solar, customer: non-residential}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, interval-meter: true}
    expect: {eligible: unknown, needs: [/account/attributes/eligibleOn], results: {sized-to-load: "false"}}

  - name: A project on Rule 36 is not on Phase One
    why: It was in service in 2016.
    assess:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2016-05-10
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {programme: net-metering}}

  - name: Satellites on Phase One are refused
    why: Their crediting is not computed.
    request:
      account:
        id: site
        utility: national-grid
        option: phase-one-nem
        installedOn: 2018-01-01
        attributes: {technology: solar, customer: non-residential}
      rates: *flat
      remote:
        crediting: monetary
        satellites:
          - account: {id: barn}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-03-01, to: 2026-04-01, deliveredKwh: 400}]
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    refused: [/remote]
