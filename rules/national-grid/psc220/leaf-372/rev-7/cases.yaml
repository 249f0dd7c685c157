# Cases for National Grid PSC 220, Leaf 372, Revision 7.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: Measured demand is billed
    why: $65 and 12.5 kW at $16.99, which is $212.375.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand"}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 3000, demandKw: 12.5}]
    expect:
      - {amountDue: 277.38}

  - name: At least one kW is billed
    why: $65 and $16.99.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand"}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 50, demandKw: 0.4}]
    expect:
      - {amountDue: 81.99, lines: {demand: 16.99, minimum: 0}}

  - name: At least the contract demand is billed
    why: $65 and 20 kW at $16.99.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {contractKw: 20}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 3000, demandKw: 12.5}]
    expect:
      - {amountDue: 404.80}

  - name: A request's own rates have no floor
    why: 0.4 kW at $10.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {contractKw: 20}}
      rates: {pricing: non-hourly, charges: [{code: demand, perKw: 10}]}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 50, demandKw: 0.4}]
    expect:
      - {amountDue: 4.00}

  - name: A net-metered account pays the minimum charge, but no floor
    why: 0.4 kW at $16.99 is $6.80, and $10.19 brings the bill to $81.99.
    request:
      account: {id: customer, utility: national-grid, serviceClass: "2-demand", option: net-metering, installedOn: 2016-05-01,
                attributes: {technology: solar, customer: non-residential, contractKw: 20}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 50, demandKw: 0.4, receivedKwh: 10}]
    expect:
      - {amountDue: 81.99, lines: {demand: 6.80, minimum: 10.19}}

  - name: On the other reading it pays no minimum either
    why: $65 and $6.80.
    request:
      account: {id: customer, utility: national-grid, serviceClass: "2-demand", option: net-metering, installedOn: 2016-05-01,
                attributes: {technology: solar, customer: non-residential}}
      interpretations: {demand-minimum-charge: yields}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 50, demandKw: 0.4, receivedKwh: 10}]
    expect:
      - {amountDue: 71.80}
