# Cases for National Grid PSC 220, Leaf 153, Revision 2.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: The factor is the rate over one less the rate
    why: $25 + $99.02 = $124.02, and $124.02 × 0.03 ÷ 0.97 = $3.8357.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2", attributes: {revenueTaxRate: 3}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 1000}]
    expect:
      - {amountDue: 127.86, lines: {revenue-tax: 3.84}}

  - name: The factor is on what is due after credit
    why: $65 and 10 kW at $16.99 make $234.90. $100 of credit leaves $134.90, and 3 ÷ 97 of that is $4.1722.
    request:
      account: {id: customer, utility: national-grid, serviceClass: "2-demand", option: net-metering, installedOn: 2016-05-01,
                attributes: {technology: fuel-cell, customer: non-residential, revenueTaxRate: 3}}
      opening: {dollars: 100}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 500, demandKw: 10, receivedKwh: 500}]
    expect:
      - {amountDue: 139.07}

  - name: On the other reading it is on the charges
    why: 3 ÷ 97 of $234.90 is $7.2649.
    request:
      account: {id: customer, utility: national-grid, serviceClass: "2-demand", option: net-metering, installedOn: 2016-05-01,
                attributes: {technology: fuel-cell, customer: non-residential, revenueTaxRate: 3}}
      opening: {dollars: 100}
      interpretations: {revenue-tax-base: before-credit}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 500, demandKw: 10, receivedKwh: 500}]
    expect:
      - {amountDue: 142.16}

  - name: Without a rate there is no tax
    why: $25 and 1,000 kWh at $0.09902.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2"}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 1000}]
    expect:
      - {amountDue: 124.02}

  - name: A request's own rates bear only their own taxes
    why: $50 and 8% of it.
    request:
      account: {id: customer, utility: national-grid, option: none, attributes: {revenueTaxRate: 3}}
      rates: {pricing: non-hourly, charges: [{code: customer, perBill: 50}, {code: sales-tax, percent: 8}]}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 1000}]
    expect:
      - {amountDue: 54.00, warnings: [revenue-tax-not-added]}
