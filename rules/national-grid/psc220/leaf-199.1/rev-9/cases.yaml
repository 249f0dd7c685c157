# Cases for National Grid PSC 220, Leaf 199.1, Revision 9.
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
  day-night: &day-night  # $18 a bill; $0.20 a kWh by day and $0.05 by night
    pricing: non-hourly
    timePeriods: [{name: day, from: "07:00", to: "23:00"}, {name: night}]
    exportAllocation: {day: 0.9, night: 0.1}
    avoidedCost: {day: 0.045, night: 0.025}
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: {day: 0.20, night: 0.05}}]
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
  - name: Residential solar is paid after the bill that holds 9 May
    why: (800 + 350) kWh at $0.04 is $46.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: residential}
      rates: *flat
      opening: {kwh: {all: 800}}
      periods:
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 250, receivedKwh: 600}
    expect:
      - {amountDue: 18.00, paidOut: 46.00, carried: {}}

  - name: A chosen anniversary on a read date pays on the bill before it
    why: "The year ends on 31 March: 350 kWh at $0.04 is $14. Neither April nor installation's May pays."
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        yearEndOn: 04-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
        - {from: 2026-04-01, to: 2026-05-01, deliveredKwh: 0, receivedKwh: 100}
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 0, receivedKwh: 100}
    expect:
      - {paidOut: 14.00, carried: {}}
      - {paidOut: 0.00, carried: {kwh: {all: 100}}}
      - {paidOut: 0.00, carried: {kwh: {all: 200}}}

  - name: A mass-market farm's time periods are summed, and then rounded
    why: 101 x $0.045 + 101 x $0.025 = $4.545 + $2.525 = $7.07. Rounding each would give $7.08.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: farm}
      rates: *day-night
      periods:
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: {day: 0, night: 0}, receivedKwh: {day: 101, night: 101}}
    expect:
      - {paidOut: 7.07, carried: {}}

  - name: A demand-billed farm's farm waste is paid
    why: $320 of excess pays $200 and leaves 1,500 kWh, which at $0.04 is $60.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: farm-waste, customer: farm}
      rates: *demand
      periods:
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 1000, receivedKwh: 5000, demandKw: 15}
    expect:
      - {amountDue: 0.00, paidOut: 60.00, carried: {}}

  - name: A demand-billed farm's solar is not
    why: The 1,500 kWh are carried.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: farm}
      rates: *demand
      periods:
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 1000, receivedKwh: 5000, demandKw: 15}
    expect:
      - {paidOut: 0.00, carried: {kwh: {all: 1500}}}

  - name: Nor is residential micro-hydro
    why: The 350 kWh are carried.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: hydro, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 250, receivedKwh: 600}
    expect:
      - {paidOut: 0.00, carried: {kwh: {all: 350}}}

  - name: The year end needs the kind of customer
    why: It decides whether solar is paid.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar}
      rates: *flat
      periods:
        - {from: 2026-05-01, to: 2026-06-01, deliveredKwh: 250, receivedKwh: 600}
    refused: [/account/attributes/customer]

  - name: Credit that is paid yearly needs a year end
    why: Neither date is given.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    refused: [/account/installedOn]

  - name: Hourly credit is carried as two values in their ratio
    why: 500 kWh earn $30 at avoided cost and $10 of delivery. The bill takes $20, and the other $20 is kept 3 to 1.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-09-01
        attributes: {technology: solar, customer: residential}
      rates: *hourly
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {amountDue: 0.00, carried: {avoidedCostDollars: 15.00, remainingChargesDollars: 5.00}}

  - name: The first value may be read as the supply price
    why: 500 kWh earn $50 and $10. The other $40 is kept 5 to 1.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-09-01
        attributes: {technology: solar, customer: residential}
      rates: *hourly
      interpretations: {hourly-cash-out: supply-price}
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {carried: {avoidedCostDollars: 33.33, remainingChargesDollars: 6.67}}

  - name: The two values held to per-kWh charges
    why: $10 of the $40 is used, and $30 is kept 3 to 1.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-09-01
        attributes: {technology: solar, customer: residential}
      rates: *hourly
      interpretations: {credit-scope: per-kwh-charges}
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {amountDue: 10.00, carried: {avoidedCostDollars: 22.50, remainingChargesDollars: 7.50}}

  - name: At year end the first value is paid, and the second lapses
    why: 9 May is the last day. $15 is paid and $5 is lost.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: residential}
      rates: *hourly
      periods: *two-hours
      intervals: *use-then-export
      prices: *two-prices
    expect:
      - {amountDue: 0.00, paidOut: 15.00, carried: {}}
