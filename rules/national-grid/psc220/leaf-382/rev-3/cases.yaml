# Cases for National Grid PSC 220, Leaf 382, Revision 3.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: Reactive demand is what exceeds a third of the kW
    why: 300 − 400 ÷ 3 = 166⅔ RkVA, at $0.85.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: transmission, reactiveBilled: true}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 400, attributes: {reactiveRkva: 300}}
    expect:
      - {lines: {reactive-demand: 141.67}}

  - name: It is never negative
    why: 100 RkVA is less than a third of 600 kW. That leaves $1,430 and 600 kW at $4.07.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: transmission, reactiveBilled: true}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 600, attributes: {reactiveRkva: 100}}
    expect:
      - {amountDue: 3872.00}

  - name: It needs the reading
    why: The request does not give one.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: transmission, reactiveBilled: true}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 600}]
    refused: [/periods/0/attributes/reactiveRkva]

  - name: It starts after two months above 500 kW, and ends after twelve below
    why: >-
      The third bill is the first with two such months behind it. 300 − 300 ÷ 3 = 200 RkVA, at $0.85. The fifteenth
      has twelve months below 500 kW behind it.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: transmission}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 600, attributes: {reactiveRkva: 300}}
        - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 9000, demandKw: 600, attributes: {reactiveRkva: 300}}
        - {from: 2026-01-01, to: 2026-02-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-02-01, to: 2026-03-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-04-01, to: 2026-05-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-06-01, to: 2026-07-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-07-01, to: 2026-08-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-08-01, to: 2026-09-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-09-01, to: 2026-10-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-10-01, to: 2026-11-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-11-01, to: 2026-12-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2026-12-01, to: 2027-01-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
        - {from: 2027-01-01, to: 2027-02-01, deliveredKwh: 9000, demandKw: 300, attributes: {reactiveRkva: 300}}
    expect:
      - {lines: {reactive-demand: 0}, warnings: [reactive-not-billed]}
      - {lines: {reactive-demand: 0}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 170.00}}
      - {lines: {reactive-demand: 0}}

  - name: Exactly 500 kW does not start it
    why: Demand must exceed 500 kW.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: transmission}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 500, attributes: {reactiveRkva: 300}}
        - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 9000, demandKw: 500, attributes: {reactiveRkva: 300}}
        - {from: 2026-01-01, to: 2026-02-01, deliveredKwh: 9000, demandKw: 500, attributes: {reactiveRkva: 300}}
    expect:
      - {lines: {reactive-demand: 0}}
      - {lines: {reactive-demand: 0}}
      - {lines: {reactive-demand: 0}}
