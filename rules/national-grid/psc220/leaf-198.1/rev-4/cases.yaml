# Cases for National Grid PSC 220, Leaf 198.1, Revision 4.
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
  all-attested: &all-attested {separate-site: true, sir-contract: true}

cases:
  - name: Net use is billed, less the kWh brought forward
    why: 700 - 300 - 150 = 250 kWh at $0.12, and $18, make $48.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: residential}
      rates: *flat
      opening: {kwh: {all: 150}}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 700, receivedKwh: 300}
    expect:
      - {amountDue: 48.00, carried: {}}

  - name: One total of exports is split, and each time period is netted alone
    why: >-
      1,000 kWh are 900 by day and 100 by night. The day has 500 to carry. The night has 200 at $0.05, and $18 makes
      $28.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: residential}
      rates: *day-night
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: {day: 400, night: 300}, receivedKwh: 1000}
    expect:
      - {amountDue: 28.00, carried: {kwh: {day: 500}}}

  - name: A demand customer's kWh credit offsets usage
    why: 1,000 - 400 = 600 kWh at $0.08, 20 kW at $10, and $50 make $298.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *demand
      opening: {kwh: {all: 400}}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 0, demandKw: 20}
    expect:
      - {totalCharges: 298.00, creditApplied: 0.00, carried: {}}

  - name: By the other reading it becomes dollars
    why: The bill is $80 + $200 + $50 = $330, and 400 kWh at $0.08 pay $32.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *demand
      opening: {kwh: {all: 400}}
      interpretations: {demand-carry-in: convert}
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 1000, receivedKwh: 0, demandKw: 20}
    expect:
      - {totalCharges: 330.00, creditApplied: 32.00, carried: {}}

  - name: A fuel cell's net use is billed
    why: $18 + 200 kWh x $0.12 = $42. The kind of customer is not needed.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: fuel-cell}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 500, receivedKwh: 300}
    expect:
      - {amountDue: 42.00, carried: {}}

  - name: The technology is needed
    why: It decides what excess earns.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 500, receivedKwh: 300}
    refused: [/account/attributes/technology]

  - name: Wind is billed with a warning
    why: 200 kWh are carried.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: wind, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 500}
    expect:
      - {amountDue: 18.00, carried: {kwh: {all: 200}}, warnings: [rule-not-held]}

  - name: Stand-alone storage is billed with a warning
    why: $18 + 200 kWh x $0.12 = $42.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: storage, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 500, receivedKwh: 300}
    expect:
      - {amountDue: 42.00, warnings: [not-eligible]}

  - name: A violation forfeits nothing
    why: The 200 kWh stay.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        violation: {occurredOn: 2026-03-05, determinedOn: 2026-03-20}
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 500}
    expect:
      - {carried: {kwh: {all: 200}}, warnings: [no-forfeiture-clause]}

  - name: A final bill shows its balance
    why: The 200 kWh are neither paid nor lost.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        closedOn: 2026-04-01
        attributes: {technology: solar, customer: residential}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 300, receivedKwh: 500}
    expect:
      - {paidOut: 0.00, carried: {kwh: {all: 200}}, warnings: [balance-at-closure]}

  - name: The Company pays for a second meter that it needs
    why: The equipment is left to Rule 53.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
      secondMeter: {requiredBy: company, cost: 260}
      equipmentCost: 900
    expect: {customerCost: 0.00, warnings: [cost-left-open]}

  - name: The customer pays for one that only it wants
    why: All $260.
    assess:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        ratedKw: 7
        attributes: {technology: solar, customer: residential}
      on: 2026-03-01
      attested: *all-attested
      secondMeter: {requiredBy: customer, cost: 260}
    expect: {customerCost: 260.00}
