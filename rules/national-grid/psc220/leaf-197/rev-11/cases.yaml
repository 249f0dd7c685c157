# Cases for National Grid PSC 220, Leaf 197, Revision 11.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  all-attested: &all-attested {separate-site: true, sir-contract: true}

cases:
  - name: Solar at a home may be exactly 25 kW
    why: The limit is "no more than" 25 kW.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 25
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {size-limit: "25", within-limits: "true", programme: net-metering}}

  - name: Solar at a home may not be more
    why: 25.1 kW is over.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 25.1
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {size-limit: "25", within-limits: "false", programme: value-stack}}

  - name: A farm on a residential meter may have 100 kW of solar
    why: Class 1 is the residential meter.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 100
        serviceClass: "1"
        attributes: {technology: solar, customer: farm}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {size-limit: "100", within-limits: "true", programme: net-metering}}

  - name: A farm on a commercial meter has the general limit
    why: On class 2 it is non-residential.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 150
        serviceClass: "2"
        attributes: {technology: solar, customer: farm}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {size-limit: "2000", within-limits: "true", programme: net-metering}}

  - name: A farm's limit needs its service class
    why: 100 kW or 2,000 kW may apply.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 150
        attributes: {technology: solar, customer: farm}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: unknown, needs: [/account/serviceClass]}

  - name: Non-residential solar stops at 2,000 kW
    why: 2,001 kW is over.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 2001
        attributes: {technology: solar, customer: non-residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {size-limit: "2000", within-limits: "false", programme: value-stack}}

  - name: Farm waste may be 2,000 kW
    why: The fuel is attested.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 2000
        attributes: {technology: farm-waste, customer: farm}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, farm-waste-fuel: true}
    expect: {eligible: "yes", results: {size-limit: "2000", within-limits: "true", programme: net-metering}}

  - name: Farm waste at a home is not covered
    why: The leaf lists only farms and non-residential customers.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: farm-waste, customer: residential}
      on: 2026-03-01
      attested: {separate-site: true, sir-contract: true, farm-waste-fuel: true}
    expect: {eligible: "no", results: {within-limits: "false", programme: value-stack}}

  - name: Micro-CHP may be exactly 1 kW
    why: The range is 1 kW to 10 kW.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 1
        attributes: {technology: micro-chp, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {size-limit: "10", within-limits: "true", programme: net-metering}}

  - name: Micro-CHP under 1 kW is not covered
    why: 0.9 kW is below the range.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 0.9
        attributes: {technology: micro-chp, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {within-limits: "false", programme: value-stack}}

  - name: Non-residential micro-CHP is not covered
    why: Its rating is not asked for.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: micro-chp, customer: non-residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {within-limits: "false", programme: value-stack}, needs: []}

  - name: A residential fuel cell stops at 10 kW
    why: 11 kW is over.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 11
        attributes: {technology: fuel-cell, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {size-limit: "10", within-limits: "false", programme: value-stack}}

  - name: A non-residential fuel cell may be 1,800 kW
    why: This leaf says 2,000 kW.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 1800
        attributes: {technology: fuel-cell, customer: non-residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {size-limit: "2000", within-limits: "true", programme: net-metering}}

  - name: Residential micro-hydro stops at 25 kW
    why: 30 kW is over.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 30
        attributes: {technology: hydro, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "no", results: {size-limit: "25", within-limits: "false", programme: value-stack}}

  - name: Non-residential micro-hydro may be 30 kW
    why: Its limit is 2,000 kW.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 30
        attributes: {technology: hydro, customer: non-residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: "yes", results: {size-limit: "2000", within-limits: "true", programme: net-metering}}

  - name: The rating is asked for once the limit is known
    why: Nothing else is missing.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
    expect: {eligible: unknown, needs: [/account/ratedKw]}
