# Cases for National Grid PSC 220, Leaf 379, Revision 29.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: Secondary voltage
    why: $775, $571.20 for the first 40 kW, and 80 kW at $14.28.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: secondary}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 40000, demandKw: 120}]
    expect:
      - {amountDue: 2488.60}

  - name: Primary voltage, below 40 kW
    why: $850, and $515.20 for the first 40 kW or less.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3", attributes: {voltage: primary}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 4000, demandKw: 25}]
    expect:
      - {amountDue: 1365.20}

  - name: Subtransmission voltage
    why: $1,430, $162.80, and 160 kW at $4.07.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: subtransmission}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 40000, demandKw: 200}]
    expect:
      - {amountDue: 2244.00}

  - name: Transmission voltage, with hourly supply
    why: $1,455.10, $162.80, and 260 kW at $4.07.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3",
                attributes: {voltage: transmission, supplyRate: hourly}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 40000, demandKw: 300}]
    expect:
      - {amountDue: 2676.10}

  - name: The voltage is needed
    why: Each has its own rates.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3"}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 40000, demandKw: 120}]
    refused: [/account/attributes/voltage]

  - name: A net-metered account has no minimum demand and no ratchet
    why: $850, and 300 and then 25 kW at $12.88.
    request:
      account: {id: customer, utility: national-grid, serviceClass: "3", option: net-metering, installedOn: 2016-05-01,
                attributes: {technology: solar, customer: non-residential, voltage: primary}}
      periods:
        - {from: 2025-11-01, to: 2025-12-01, deliveredKwh: 9000, demandKw: 300, receivedKwh: 10}
        - {from: 2025-12-01, to: 2026-01-01, deliveredKwh: 9000, demandKw: 25, receivedKwh: 10}
    expect:
      - {amountDue: 4714.00}
      - {amountDue: 1172.00}
