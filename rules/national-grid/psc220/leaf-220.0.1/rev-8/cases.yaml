# Cases for National Grid PSC 220, Leaf 220.0.1, Revision 8.
# All rates, prices and statement figures are examples. The expected values are model-labelled: a model worked them
# out from the leaf, apart from the code that they test.

cases:
  - name: A home on Phase One may opt in
    why: >-
      It falls under Phase One, and meets the conditions of the Value Stack.
    assess:
      account:
        {id: site, utility: national-grid, option: value-stack, installedOn: 2021-05-10, ratedKw: 8,
         attributes: {technology: solar, customer: residential, eligibleOn: 2020-03-01}}
      on: 2026-07-01
      attested: {interval-meter: true, separate-site: true}
    expect: {eligible: "yes", results: {programme: phase-one-nem}}
