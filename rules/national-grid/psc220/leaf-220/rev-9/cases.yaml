# Cases for National Grid PSC 220, Leaf 220, Revision 9.
# All rates, prices and statement figures are examples. The expected values are model-labelled: a model worked them
# out from the leaf, apart from the code that they test.

cases:
  - name: The term ends on the eve of the 25th anniversary
    why: >-
      It was interconnected on 2021-05-10.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 5000,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {results: {programme: value-stack, term-ends: 2046-05-09}}

  - name: An applicant for Phase One is told the same
    why: >-
      It is too large for Phase One.
    assess:
      account:
        {id: site, utility: national-grid, option: phase-one-nem, installedOn: 2021-05-10, ratedKw: 5000,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {}
    expect: {eligible: "no", results: {term-ends: 2046-05-09}}

  - name: A host with satellites has the same term
    why: >-
      It was interconnected on 2021-05-10.
    assess:
      account:
        {id: site, utility: national-grid, option: remote-crediting, installedOn: 2021-05-10, ratedKw: 500,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {results: {term-ends: 2046-05-09}}

  - name: Five megawatts is eligible
    why: >-
      The limit is included.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 5000,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "yes"}

  - name: More is not
    why: >-
      It is 1 kW over.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 5001,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "no"}

  - name: The rating is asked for
    why: >-
      It decides the answer.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: unknown, needs: [/account/ratedKw]}

  - name: Residential micro-CHP of 10 kW is eligible
    why: >-
      The limit is included.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 10,
         attributes: {technology: micro-chp, customer: residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "yes"}

  - name: Larger micro-CHP is not
    why: >-
      It is 1 kW over.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 11,
         attributes: {technology: micro-chp, customer: residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "no"}

  - name: Non-residential micro-CHP is not
    why: >-
      CHP keeps its class.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 10,
         attributes: {technology: micro-chp, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "no"}

  - name: Stand-alone storage is asked about its pricing
    why: >-
      The condition is not attested.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 500,
         attributes: {technology: storage, customer: non-residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: unknown, needs: [/attested/storage-hourly-pricing]}
