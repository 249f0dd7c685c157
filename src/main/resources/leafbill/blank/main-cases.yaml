# Every rule must be fired by a case. Work each expected figure out from the leaf. These rates are examples.
shared:
  account: &account {id: home, utility: %UTILITY%, option: %OPTION%}
  flat: &flat {pricing: non-hourly, charges: [{code: customer, perBill: 20}, {code: energy, perKwh: 0.10}]}

cases:
  - name: Credit pays this bill and the next
    why: 600 kWh of excess earn $30, which pays June's $20. The other $10 go toward July's $20 + 100 kWh at $0.10.
    request:
      account: *account
      rates: *flat
      periods:
        - {from: 2027-06-01, to: 2027-07-01, deliveredKwh: 100, receivedKwh: 700}
        - {from: 2027-07-01, to: 2027-08-01, deliveredKwh: 300, receivedKwh: 200}
    expect:
      - {creditApplied: 20.00, amountDue: 0.00}
      - {creditApplied: 10.00, amountDue: 20.00}

  - name: An ESCO's hourly customer pays delivery and tax
    why: 100 kWh at $0.10, with no supply charge, and 4% tax.
    request:
      account: {id: shop, utility: %UTILITY%, option: %OPTION%, supply: esco}
      rates:
        pricing: hourly
        charges: [{code: energy, perKwh: 0.10}, {code: supply, perKwh: 0.06}, {code: tax, percent: 4}]
      periods: [{from: 2027-06-01, to: "2027-06-01T01:00-04:00"}]
      intervals: {start: 2027-06-01, minutes: 60, deliveredKwh: [130], receivedKwh: [30]}
    expect:
      - {amountDue: 10.40}

  - name: Exports are split by the rates' factors
    why: All 100 kWh count by day, which leaves 50 kWh by day and 50 by night, at $0.10.
    request:
      account: *account
      rates:
        pricing: non-hourly
        timePeriods: [{name: day, from: "07:00", to: "23:00"}, {name: night}]
        exportAllocation: {day: 1, night: 0}
        charges: [{code: energy, perKwh: 0.10}]
      periods: [{from: 2027-06-01, to: 2027-07-01, deliveredKwh: {day: 150, night: 50}, receivedKwh: 100}]
    expect:
      - {amountDue: 10.00}

  - name: Satellites are refused
    request:
      account: *account
      rates: *flat
      periods: [{from: 2027-06-01, to: 2027-07-01, deliveredKwh: 100, receivedKwh: 0}]
      remote: {crediting: monetary, satellites: []}
    refused: [/remote]

  - name: The customer pays for the equipment
    assess: {account: *account, on: 2027-06-01, equipmentCost: 500}
    expect: {eligible: "yes", customerCost: 500.00}
