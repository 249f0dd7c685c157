# Cases for National Grid PSC 220, Leaf 372.1, Revision 1.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: Energy metered at primary voltage is 3% less
    why: 970 kWh at $0.09902 are $96.05. Add $25.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2",
                attributes: {primaryMetering: true}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 1000}]
    expect:
      - {amountDue: 121.05}

  - name: The customer's own transformer earns 90 cents a kW
    why: $65 and 20 kW of contract demand at $16.99, less $18.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {ownTransformer: true, contractKw: 20}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 3000, demandKw: 12}]
    expect:
      - {amountDue: 386.80, lines: {transformer-discount: -18.00}}

  - name: The discount is prorated
    why: Half a month of $65, of 20 kW at $16.99, and of $18.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {ownTransformer: true}}
      periods: [{from: 2025-11-01, to: 2025-11-16, deliveredKwh: 900, demandKw: 20}]
    expect:
      - {amountDue: 193.40}

  - name: The discount stops at the monthly minimum
    why: One kW is the minimum already.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {ownTransformer: true}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 50, demandKw: 0.4}]
    expect:
      - {amountDue: 81.99}

  - name: On the other reading it goes below
    why: $81.99 less $0.90.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {ownTransformer: true}}
      interpretations: {demand-minimum-charge: yields}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 50, demandKw: 0.4}]
    expect:
      - {amountDue: 81.09}

  - name: A generator metered at primary voltage is refused
    why: The text does not say what becomes of its exports.
    request:
      account: {id: customer, utility: national-grid, serviceClass: "2", option: net-metering, installedOn: 2016-05-01,
                attributes: {technology: solar, customer: non-residential, primaryMetering: true}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 500, receivedKwh: 100}]
    refused: [/account/attributes/primaryMetering]
