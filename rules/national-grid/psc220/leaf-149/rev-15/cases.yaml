# Cases for National Grid PSC 220, Leaf 149, Revision 15.
#
# All rates and prices are examples, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

cases:
  - name: Ten homes with a tenth each pass
    why: >-
      Each gets 10,000 kWh a year, and uses 20,000.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, expectedKwh: 100000}}
      on: 2026-03-01
      subscribers:
        - {account: home-1, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-2, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-3, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-4, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-5, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-6, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-7, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-8, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-9, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
        - {account: home-10, share: 0.1, serviceClass: "1", attributes: {annualKwh: 20000}}
    expect:
      failures: []
      results: {satellites: "10", small-shares: "1"}

  - name: Too few satellites, and shares outside the limits
    why: >-
      Of 100,000 kWh, 1% is just enough and 0.999% is not. 60% is just what row 4 uses, and 5% is more than row 5's
      4,999 kWh.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, expectedKwh: 100000}}
      on: 2026-03-01
      subscribers:
        - {account: a, share: 0.01, serviceClass: "1", attributes: {annualKwh: 5000}}
        - {account: b, share: 0.00999, serviceClass: "1", attributes: {annualKwh: 5000}}
        - {account: c, share: 0, serviceClass: "1", attributes: {annualKwh: 5000}}
        - {account: d, share: 0.6, serviceClass: "1", attributes: {annualKwh: 60000}}
        - {account: e, share: 0.05, serviceClass: "1", attributes: {annualKwh: 4999}}
    expect:
      eligible: "no"
      failures: ["form: 29.2.3.number", "row 2: 29.2.3.least", "row 3: 29.2.3.least", "row 5: 29.2.3.most"]

  - name: The earlier test counts a small allocation to a large customer
    why: >-
      12.5% of 200 kW is 25 kW, so the mill is small. The works has 60 kW and is large, and SC 7 is not listed. That
      leaves 12.5% + 47% = 59.5%.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2021-02-12, expectedKwh: 100000}}
      on: 2026-03-01
      subscribers:
        - {account: mill, share: 0.125, serviceClass: "3", attributes: {averageKw: 400, annualKwh: 900000}}
        - {account: works, share: 0.3, serviceClass: "3", attributes: {averageKw: 400, annualKwh: 900000}}
        - {account: standby, share: 0.1, serviceClass: "7", attributes: {annualKwh: 900000}}
        - {account: flats, share: 0.47, serviceClass: "2", attributes: {occupants: 8, annualKwh: 900000}}
    expect:
      eligible: "no"
      failures: ["form: 29.2.3.1", "row 3: 29.1.2.1.standby"]
      results: {allocation-test: earlier, small-shares: "0.595"}

  - name: A class that is not listed is asked about
    why: >-
      The form is neither passed nor failed on a guess.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01, expectedKwh: 100000}}
      on: 2026-03-01
      subscribers:
        - {account: flats, share: 0.9, serviceClass: "residential", attributes: {occupants: 10, annualKwh: 900000}}
    expect:
      eligible: unknown
      failures: []

  - name: An older project keeps its approved method
    why: >-
      It was connected on 12 February 2021, and the host says that the form departs from that method.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2021-02-12, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2019-01-01, expectedKwh: 20000}}
      on: 2026-03-01
      attested: {approved-method: false}
      subscribers:
        - {account: home-1, share: 1, serviceClass: "1", attributes: {annualKwh: 20000, occupants: 10}}
    expect:
      eligible: "no"
      results: {allocation-test: as-approved}

  - name: With no form, one is asked for
    why: >-
      Nothing rules the project out.
    assess:
      account:
        {id: host, utility: national-grid, option: cdg, installedOn: 2025-05-10, ratedKw: 200,
         attributes: {technology: solar, customer: non-residential, eligibleOn: 2024-03-01}}
      on: 2026-03-01
    expect:
      eligible: unknown
