# Cases for National Grid PSC 220, Leaf 151.1, Revision 3.
#
# All rates and prices are examples, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

cases:
  - name: Savings rates that are missing, too low, too fine or too many
    why: >-
      10% is the most common, and then come 4.9% and 5.05%, so 20% is a fourth.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, netCrediting: true,
           farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: a, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.1}}
        - {account: b, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.1}}
        - {account: c, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.049}}
        - {account: d, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.0505}}
        - {account: e, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.2}}
        - {account: f, share: 0.1, serviceClass: "1"}
    expect:
      eligible: "no"
      failures: ["row 3: 29.4.1.least", "row 4: 29.4.1.step", "row 5: 29.4.1.three", "row 6: 29.4.1.rate"]

  - name: Three savings rates from 5% pass
    why: >-
      0.10 and 0.1 are the same rate.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, netCrediting: true,
           farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: a, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.05}}
        - {account: b, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.075}}
        - {account: c, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.10}}
        - {account: d, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.1}}
    expect:
      failures: []

  - name: Savings rates without net crediting draw a warning
    why: >-
      They are not checked.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: a, share: 0.1, serviceClass: "1", attributes: {savingsRate: 0.01}}
    expect:
      failures: []
      warnings: [not-net-crediting]
