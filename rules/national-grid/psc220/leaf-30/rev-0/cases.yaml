# Cases for National Grid PSC 220, Leaf 30, Revision 0.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

shared:
  own: &own
    pricing: non-hourly
    charges:
      - {code: customer, perBill: 20}
      - {code: energy, perKwh: 0.05}
      - {code: supply, perKwh: 0.07}

cases:
  - name: An ESCO customer pays no supply charge
    why: $20 and 500 kWh at $0.05 make $45.
    request:
      account: {id: customer, utility: national-grid, option: none, supply: esco}
      rates: *own
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 500}]
    expect:
      - {amountDue: 45.00, lines: {supply: 0}}

  - name: A Company customer pays it
    why: $20 and 500 kWh at $0.12 make $80.
    request:
      account: {id: customer, utility: national-grid, option: none}
      rates: *own
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 500}]
    expect:
      - {amountDue: 80.00}
