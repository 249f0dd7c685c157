# Cases for National Grid PSC 220, Leaf 121, Revision 6.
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
  - name: Class 1 for a month
    why: $19 and 600 kWh at $0.08889, which is $53.33.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1"}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 600}]
    expect:
      - {amountDue: 72.33, carried: {}}

  - name: 25 and 35 days are a month, and 24 and 36 are not
    why: Class 2 is $25 a month. 24 ÷ 30 of that is $20, and 36 ÷ 30 is $30.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2"}
      periods:
        - {from: 2025-10-01, to: 2025-10-25, deliveredKwh: 0}
        - {from: 2025-10-25, to: 2025-11-19, deliveredKwh: 0}
        - {from: 2025-11-19, to: 2025-12-24, deliveredKwh: 0}
        - {from: 2025-12-24, to: 2026-01-29, deliveredKwh: 0}
    expect:
      - {amountDue: 20.00}
      - {amountDue: 25.00}
      - {amountDue: 25.00}
      - {amountDue: 30.00}

  - name: Demand is prorated too
    why: 45 days are 1.5 months. $65 × 1.5 = $97.50, and 11 kW × $16.99 × 1.5 = $280.335.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand"}
      periods: [{from: 2025-11-01, to: 2025-12-16, deliveredKwh: 4000, demandKw: 11}]
    expect:
      - {amountDue: 377.84, lines: {customer: 97.50, demand: 280.34}}

  - name: A request's own rates are not prorated
    why: $20 and 100 kWh at $0.12, although the period is ten days.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "3"}
      rates: *own
      periods: [{from: 2025-11-01, to: 2025-11-11, deliveredKwh: 100}]
    expect:
      - {amountDue: 32.00}

  - name: Service that ends within its first month is not prorated
    why: The whole $19, and 100 kWh at $0.08889.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1", closedOn: 2025-11-11,
                attributes: {serviceStartedOn: 2025-11-01}}
      periods: [{from: 2025-11-01, to: 2025-11-11, deliveredKwh: 100}]
    expect:
      - {amountDue: 27.89}

  - name: A short final bill of older service is prorated
    why: $19 × 10 ÷ 30 = $6.33, and $8.89 for energy.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1", closedOn: 2025-11-11,
                attributes: {serviceStartedOn: 2025-10-11}}
      periods: [{from: 2025-11-01, to: 2025-11-11, deliveredKwh: 100}]
    expect:
      - {amountDue: 15.22}

  - name: On the other reading no short final bill is prorated
    why: The whole $19, and $8.89 for energy.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1", closedOn: 2025-11-11}
      interpretations: {short-final-bill: any-month}
      periods: [{from: 2025-11-01, to: 2025-11-11, deliveredKwh: 100}]
    expect:
      - {amountDue: 27.89}

  - name: A first and only month cannot be split between bills
    why: An earlier bill has charged for part of the month.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1", closedOn: 2025-11-11,
                attributes: {serviceStartedOn: 2025-10-25}}
      periods: [{from: 2025-11-01, to: 2025-11-11, deliveredKwh: 100}]
    refused: [/periods/0]

  - name: Class 2 with time-of-use supply
    why: $29.42 and 1,000 kWh at $0.09902.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2",
                attributes: {supplyRate: time-of-use}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 1000}]
    expect:
      - {amountDue: 128.44}

  - name: Class 2-demand with hourly supply has the higher minimum
    why: $90.10 and 1 kW at $16.99.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "2-demand",
                attributes: {supplyRate: hourly}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 0, demandKw: 0}]
    expect:
      - {amountDue: 107.09}

  - name: Class 1 has no choice of supply rate
    why: Its time-of-use rate is the class 1-tou.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1",
                attributes: {supplyRate: time-of-use}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 600}]
    refused: [/account/attributes/supplyRate]

  - name: A provision that is not computed is refused
    why: The bill would lack its credit.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1",
                attributes: {specialProvision: energy-affordability}}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 600}]
    refused: [/account/attributes/specialProvision]

  - name: Exports are refused without a generator
    why: Nothing could have made them.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1"}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 600, receivedKwh: 1}]
    refused: [/periods/0/receivedKwh]

  - name: Credit is refused without a generator
    why: The option keeps none.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1"}
      opening: {dollars: 5}
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 600}]
    refused: [/opening]

  - name: Satellites are refused without a generator
    why: There is no credit to share.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1"}
      remote:
        crediting: monetary
        satellites:
          - account: {id: shop, serviceClass: "2"}
            share: 0.5
            periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 100}]
      periods: [{from: 2025-11-01, to: 2025-12-01, deliveredKwh: 600}]
    refused: [/remote]

  - name: Hourly pricing without a generator
    why: 10 kWh at $0.10 and 20 kWh at $0.30.
    request:
      account: {id: customer, utility: national-grid, option: none}
      rates: {pricing: hourly, charges: [{code: supply, perKwh: hourly}]}
      intervals: {start: "2025-11-04T10:00-05:00", minutes: 60, deliveredKwh: [10, 20], receivedKwh: [0, 0]}
      prices: {start: "2025-11-04T10:00-05:00", series: {supply: [0.10, 0.30]}}
      periods: [{from: "2025-11-04T10:00-05:00", to: "2025-11-04T12:00-05:00"}]
    expect:
      - {amountDue: 7.00}
