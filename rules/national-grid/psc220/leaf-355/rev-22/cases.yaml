# Cases for National Grid PSC 220, Leaf 355, Revision 22.
# Readings, and rates that a request gives, are examples. The expected values are model-labelled: a model worked
# them out from the leaf, apart from the code that they test.

cases:
  - name: The time-of-use rate has an extra customer charge
    why: 100 and 300 kWh at $0.11494 are $11.49 and $34.48, and 500 at $0.0097 are $4.85. Add $19 and $4.42.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1-tou"}
      periods: [{from: 2026-07-01, to: 2026-08-01, deliveredKwh: {super-peak: 100, on-peak: 300, off-peak: 500}}]
    expect:
      - {amountDue: 74.24, lines: {incremental-customer: 4.42}}

  - name: A plug-in vehicle waives it
    why: The same, less $4.42.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1-tou",
                attributes: {electricVehicle: true}}
      periods: [{from: 2026-07-01, to: 2026-08-01, deliveredKwh: {super-peak: 100, on-peak: 300, off-peak: 500}}]
    expect:
      - {amountDue: 69.82}

  - name: Off-peak starts at 11 pm
    why: 100 kWh at $0.11494 and then 200 at $0.0097. One day is $0.63 and $0.15 of the monthly charges.
    request:
      account: {id: customer, utility: national-grid, option: none, serviceClass: "1-tou"}
      intervals: {start: "2026-07-01T22:00-04:00", minutes: 60, deliveredKwh: [100, 150, 50], receivedKwh: [0, 0, 0]}
      periods: [{from: "2026-07-01T22:00-04:00", to: "2026-07-02T01:00-04:00"}]
    expect:
      - {lines: {energy: 13.43}, amountDue: 14.21}
