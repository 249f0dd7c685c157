# Cases for National Grid PSC 220, Leaf 199, Revision 7.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $18 a bill and $0.12 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: 0.12}]
  demand: &demand  # $50 a bill, $10 a kW and $0.08 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 50}, {code: demand, perKw: 10}, {code: energy, perKwh: 0.08}]
  hourly: &hourly  # $10 a bill, $0.02 a kWh of delivery, supply by the hour, and avoided cost of $0.06
    pricing: hourly
    avoidedCost: 0.06
    charges: [{code: customer, perBill: 10}, {code: energy, perKwh: 0.02}, {code: supply, perKwh: hourly}]
  two-hours: &two-hours
    - {from: "2026-05-09T11:00-04:00", to: "2026-05-09T13:00-04:00"}
  use-then-export: &use-then-export  # 100 kWh of net use, and then 500 kWh of excess
    {start: "2026-05-09T11:00-04:00", minutes: 60, deliveredKwh: [120, 0], receivedKwh: [20, 500]}
  two-prices: &two-prices
    {start: "2026-05-09T11:00-04:00", series: {supply: [0.08, 0.10]}}

cases:
  - name: Excess is carried as kWh, and offsets the next bill
    why: 350 kWh are carried. April has 500 - 350 = 150 kWh at $0.12, and $18.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
        - {from: 2026-04-01, to: 2026-05-01, deliveredKwh: 500, receivedKwh: 0}
    expect:
      - {amountDue: 18.00, carried: {kwh: {all: 350}}}
      - {amountDue: 36.00, carried: {}}

  - name: A farm's farm waste earns kWh
    why: 350 kWh are carried.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: farm-waste, customer: farm}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    expect:
      - {amountDue: 18.00, carried: {kwh: {all: 350}}}

  - name: A demand customer's excess pays the whole bill, and the rest goes back to kWh
    why: 4,000 kWh at $0.08 is $320. The bill is $50 + $150 = $200, so $120, or 1,500 kWh, is left.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *demand
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 5000, demandKw: 15}
    expect:
      - {totalCharges: 200.00, creditApplied: 200.00, carried: {kwh: {all: 1500}}}

  - name: Held to per-kWh charges, it pays nothing
    why: No kWh are billed, so all 4,000 are carried.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *demand
      interpretations: {credit-scope: per-kwh-charges}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 5000, demandKw: 15}
    expect:
      - {amountDue: 200.00, carried: {kwh: {all: 4000}}, warnings: [narrower-than-the-leaf]}

  - name: A held class bills only the metered demand
    why: 10 kW at the filed $16.99, although the contract is for 30 kW.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        serviceClass: 2-demand
        attributes: {technology: solar, customer: non-residential, contractKw: 30}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 1000, demandKw: 10}
    expect:
      - {lines: {demand: 169.90}}

  - name: By the other reading it bills the contract demand
    why: 30 kW at the filed $16.99.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        serviceClass: 2-demand
        attributes: {technology: solar, customer: non-residential, contractKw: 30}
      interpretations: {net-metered-demand: class-minimums}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 1000, demandKw: 10}
    expect:
      - {lines: {demand: 509.70}}

  - name: Micro-CHP earns avoided cost on the next bill, and the rest rolls on
    why: 700 kWh at $0.04 is $28, held. April is $18, so $10 is left, and its own 100 kWh add $4.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: micro-chp, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 100, receivedKwh: 800}
        - {from: 2026-04-01, to: 2026-05-01, deliveredKwh: 100, receivedKwh: 200}
    expect:
      - {amountDue: 18.00, carried: {dollars: 28.00}}
      - {creditApplied: 18.00, amountDue: 0.00, carried: {dollars: 14.00}}

  - name: Non-residential farm waste does so even with demand billing
    why: The $30 brought in pays part of $200. The 4,000 kWh at $0.04 wait.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: farm-waste, customer: non-residential}
      rates: *demand
      opening: {dollars: 30}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 5000, demandKw: 15}
    expect:
      - {creditApplied: 30.00, amountDue: 170.00, carried: {dollars: 160.00}}

  - name: Avoided-cost credit held to per-kWh charges
    why: 100 kWh at $0.12 take $12 of the $30.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: fuel-cell, customer: residential}
      rates: *flat
      opening: {dollars: 30}
      interpretations: {credit-scope: per-kwh-charges}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 100, receivedKwh: 0}
    expect:
      - {creditApplied: 12.00, amountDue: 18.00, carried: {dollars: 18.00}}

  - name: Hourly excess earns every per-kWh charge
    why: The bill is $10 + 100 x ($0.08 + $0.02) = $20. Excess earns 500 x ($0.10 + $0.02) = $60.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *hourly
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {totalCharges: 20.00, creditApplied: 20.00, carried: {dollars: 40.00}}

  - name: Hourly credit held to per-kWh charges
    why: $10 of the $60 is used.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *hourly
      interpretations: {credit-scope: per-kwh-charges}
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {amountDue: 10.00, carried: {dollars: 50.00}}

  - name: An hourly fuel cell earns avoided cost on the next bill
    why: 500 kWh at $0.06 is $30, and the $20 is due.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: fuel-cell, customer: non-residential}
      rates: *hourly
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {amountDue: 20.00, carried: {dollars: 30.00}}

  - name: By the other reading it is credited like any hourly account
    why: $60 less the bill of $20.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: fuel-cell, customer: non-residential}
      rates: *hourly
      interpretations: {hourly-avoided-cost: as-other-hourly}
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {amountDue: 0.00, carried: {dollars: 40.00}}
