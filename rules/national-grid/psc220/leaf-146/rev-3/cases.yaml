# Cases for National Grid PSC 220, Leaf 146, Revision 3.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: A held rate that changes is one line
    why: >-
      10 days are at the old rates and 20 at the new. ($17.33 + 2 × $19) ÷ 3 = $18.4433, and 500 kWh × ($0.07576 + 2 ×
      $0.08889) ÷ 3 = $42.2567. A line for each figure would make the customer charge $5.78 + $12.67, a cent more.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1"}
      periods: [{from: 2025-08-22, to: 2025-09-21, deliveredKwh: 500}]
    expect:
      - {amountDue: 60.70, lines: {customer: 18.44, energy: 42.26}}

  - name: A change in a period that is prorated
    why: 10 days are at each rate. ($17.33 + $19) ÷ 2 × 20 ÷ 30 = $12.11.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1"}
      periods: [{from: 2025-08-22, to: 2025-09-11, deliveredKwh: 0}]
    expect:
      - {amountDue: 12.11}
