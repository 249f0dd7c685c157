# Cases for National Grid PSC 220, Leaf 149.1, Revision 2.
#
# All rates and prices are examples, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

cases:
  - name: Exactly 60% passes, and a building counts by its occupants
    why: >-
      The mill averages 25 kW, so 12.5% + 47.5% go to small satellites. It and nine occupants make ten.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, expectedKwh: 100000}}
      on: 2026-03-01
      subscribers:
        - {account: mill, share: 0.125, serviceClass: "3", attributes: {averageKw: 25, annualKwh: 900000}}
        - {account: flats, share: 0.475, serviceClass: "3", attributes: {occupants: 9, annualKwh: 900000}}
    expect:
      failures: []
      results: {allocation-test: later, satellites: "10", small-shares: "0.6"}

  - name: The later test goes by demand alone
    why: >-
      The mill averages 26 kW. Its 25 kW part of the generator no longer helps.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, expectedKwh: 100000}}
      on: 2026-03-01
      subscribers:
        - {account: mill, share: 0.125, serviceClass: "3", attributes: {averageKw: 26, annualKwh: 900000}}
        - {account: flats, share: 0.475, serviceClass: "3", attributes: {occupants: 9, annualKwh: 900000}}
    expect:
      eligible: "no"
      failures: ["form: 29.2.3.3"]

  - name: A project for farms needs neither ten satellites nor small ones
    why: >-
      One large farm takes it all.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, expectedKwh: 100000,
           farmsOnly: true}}
      on: 2026-03-01
      subscribers:
        - {account: dairy, share: 1, serviceClass: "3", attributes: {annualKwh: 900000}}
    expect:
      failures: []
      results: {allocation-test: waived}
