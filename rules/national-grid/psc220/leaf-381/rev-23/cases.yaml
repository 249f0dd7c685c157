# Cases for National Grid PSC 220, Leaf 381, Revision 23.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: The ratchet lasts eleven months
    why: >-
      At $14.28 a kW, half of the first month's 400 kW is billed on the next eleven bills. The thirteenth bills its
      own 60 kW, since only measured demand ratchets.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: secondary, earlierPeakKw: 0}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 400}
        - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-01-01, to: 2026-02-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-02-01, to: 2026-03-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-04-01, to: 2026-05-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-06-01, to: 2026-07-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-07-01, to: 2026-08-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-08-01, to: 2026-09-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-09-01, to: 2026-10-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-10-01, to: 2026-11-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-11-01, to: 2026-12-01, deliveredKwh: 9000, demandKw: 60}
    expect:
      - {lines: {demand: 5712.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 856.80}}

  - name: A bill that ended over eleven months before does not count
    why: >-
      400 kW and then 100 kW, at $14.28. The second period is eleven months long, or 334 days, and is billed on 200
      kW.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: secondary, earlierPeakKw: 0}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 400}
        - {from: 2025-12-01, to: 2026-10-31, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-10-31, to: 2026-11-30, deliveredKwh: 9000, demandKw: 100}
        - {from: 2026-11-30, to: 2026-12-30, deliveredKwh: 9000, demandKw: 100}
    expect:
      - {lines: {demand: 5712.00}}
      - {lines: {demand: 31796.80}}
      - {lines: {demand: 2856.00}}
      - {lines: {demand: 1428.00}}

  - name: A peak before the first bill counts until it is too old
    why: >-
      December 2024 is within eleven months of November 2025, and not of December. So 250 kW and then 100 kW are
      billed, at $14.28.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: secondary, earlierPeakKw: 500, earlierPeakOn: 2024-12-15}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 100}
        - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 9000, demandKw: 100}
    expect:
      - {lines: {demand: 3570.00}}
      - {lines: {demand: 1428.00}}

  - name: That peak needs its date
    why: Without one it would never stop counting.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: secondary, earlierPeakKw: 500}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 100}]
    refused: [/account/attributes/earlierPeakOn]

  - name: With no history there is a warning
    why: The contract demand of 150 kW is billed, at $14.28.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: secondary, contractKw: 150}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 100}]
    expect:
      - {lines: {demand: 2142.00}, warnings: [demand-history]}

  - name: High voltages have a specified demand and no ratchet
    why: 400 kW and then the specified 120 kW, at $4.07.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: subtransmission, contractKw: 120}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 400}
        - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 9000, demandKw: 100}
    expect:
      - {lines: {demand: 1628.00}}
      - {lines: {demand: 488.40}}
