# Cases for NYSEG PSC 120, Leaf 117.42.1.1, Revision 0 (micro-hydro remote net metering).
#
# To add one, copy the nearest case, give it a new name, change the figures, and show the arithmetic
# under `why`. Then run `./leafbill check`. `expect` has one entry per bill, in order, and only the
# keys you give are compared. `refused` lists the places in the request that must be faulted.
# `*flat` stands for whatever is marked `&flat` under `shared`.
#
# All rates and prices are examples, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $25 a bill and $0.10 a kWh
    pricing: non-hourly
    charges:
      - {code: customer, perBill: 25}
      - {code: energy, perKwh: 0.03}
      - {code: supply, perKwh: 0.07}
  day-night: &day-night  # $25 a bill; $0.15 a kWh by day and $0.05 by night
    pricing: non-hourly
    timePeriods: [{name: day, from: "07:00", to: "23:30"}, {name: night}]
    charges:
      - {code: customer, perBill: 25}
      - {code: energy, perKwh: {day: 0.05, night: 0.02}}
      - {code: supply, perKwh: {day: 0.10, night: 0.03}}
  day-night-allocated: &day-night-allocated  # day and night rates, with exports split 80% to 20%
    pricing: non-hourly
    timePeriods: [{name: day, from: "07:00", to: "23:30"}, {name: night}]
    exportAllocation: {day: 0.8, night: 0.2}
    charges:
      - {code: customer, perBill: 25}
      - {code: energy, perKwh: {day: 0.05, night: 0.02}}
      - {code: supply, perKwh: {day: 0.10, night: 0.03}}
  taxed: &taxed  # the demand rates with a 4% tax
    pricing: non-hourly
    charges:
      - {code: customer, perBill: 25}
      - {code: demand, perKw: 5}
      - {code: energy, perKwh: 0.03}
      - {code: supply, perKwh: 0.07}
      - {code: sales-tax, percent: 4}
  protected-fee: &protected-fee  # the demand rates with a $15 fee that no credit may pay
    pricing: non-hourly
    charges:
      - {code: customer, perBill: 25}
      - {code: demand, perKw: 5}
      - {code: energy, perKwh: 0.03}
      - {code: supply, perKwh: 0.07}
      - {code: benefit-fee, perBill: 15, creditable: false}
  dearer: &dearer  # $25 a bill and $0.20 a kWh
    pricing: non-hourly
    charges:
      - {code: customer, perBill: 25}
      - {code: energy, perKwh: 0.13}
      - {code: supply, perKwh: 0.07}
  no-kwh-rate: &no-kwh-rate  # $25 a bill and nothing per kWh
    pricing: non-hourly
    charges:
      - {code: customer, perBill: 25}
      - {code: energy, perKwh: 0}
  hourly: &hourly  # $10 a bill; $0.03 a kWh plus the hour's supply price
    pricing: hourly
    charges:
      - {code: customer, perBill: 10}
      - {code: energy, perKwh: 0.03}
      - {code: supply, perKwh: hourly}
  hourly-riders: &hourly-riders  # no fixed charge, and three small per-kWh riders
    pricing: hourly
    charges:
      - {code: energy, perKwh: 0.03}
      - {code: supply, perKwh: hourly}
      - {code: transition, perKwh: 0.001}
      - {code: tsas, perKwh: 0.002}
      - {code: rps, perKwh: 0.004}
  three-hours: &three-hours [{from: "2018-06-12T10:00-04:00", to: "2018-06-12T13:00-04:00"}]
  three-prices: &three-prices  # with the $0.03 energy charge, the hours cost $0.10, $0.15 and $0.20 a kWh
    start: "2018-06-12T10:00-04:00"
    series: {supply: [0.07, 0.12, 0.17]}

cases:
  # ---- Monetary credits

  - name: A host with no excess pays for its net use
    why: 1,100 - 350 = 750 kWh at $0.10, plus $25. The store gets nothing.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 1100, receivedKwh: 350}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: A period after the SIR contract has ended is refused
    why: The contract's last day was May 31.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, sirContract: {to: 2018-06-01}}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 1000, receivedKwh: 250}]
      remote: {crediting: monetary, satellites: []}
    refused: [/periods/0]

  - name: The host's own bill is paid first
    why: 200 kWh earn $20, all of it taken by the $25 host bill.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 100, receivedKwh: 300}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 20.00, amountDue: 5.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: What the host leaves pays a satellite's whole bill
    why: 2,250 kWh earn $225 and the host takes $25. The store uses 750 x $0.10 + $25 = $100 of the $200.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 100.00}}

  - name: Unused dollars return to the host
    why: The store uses $100 of $200. The other $100 goes against the host's July bill of 950 x $0.10 + $25.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods:
        - {from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}
        - {from: 2018-07-01, to: 2018-08-01, deliveredKwh: 950, receivedKwh: 0}
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 100.00}}
      - {account: dam, totalCharges: 120.00, creditApplied: 100.00, amountDue: 20.00, carried: {}}

  - name: Each satellite is held to its share of the dollars
    why: Of $200, the store may use $100 and needs $40. The inn may use $50. $110 stays with the host.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {unused-share: return-to-host}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            share: 0.5
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}]
          - account: {id: inn}
            share: 0.25
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-07-15, deliveredKwh: 2750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00, carried: {dollars: 160.00}}
      - {account: inn, totalCharges: 300.00, creditApplied: 50.00, amountDue: 250.00, carried: {dollars: 110.00}}

  - name: Read the other way, unused dollars pass to the next satellite
    why: The inn uses its own $50 and the store's unused $60. The host's $50 stays.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {unused-share: pass-on}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            share: 0.5
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}]
          - account: {id: inn}
            share: 0.25
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-07-15, deliveredKwh: 2750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00, carried: {dollars: 160.00}}
      - {account: inn, totalCharges: 300.00, creditApplied: 110.00, amountDue: 190.00, carried: {dollars: 50.00}}

  - name: Without shares, satellites draw on a pool less the host's share
    why: The host keeps 25% of $200. Of the $150 pool, the store takes $40 and the inn $110.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        hostShare: 0.25
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}]
          - account: {id: inn}
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-07-15, deliveredKwh: 2750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00, carried: {dollars: 160.00}}
      - {account: inn, totalCharges: 300.00, creditApplied: 110.00, amountDue: 190.00, carried: {dollars: 50.00}}

  - name: On the same day the larger user comes first
    why: Both are billed on July 8. The store's 1,550 kWh take $180 of the $200, leaving the inn $20.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: inn}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 1550}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 180.00, creditApplied: 180.00, amountDue: 0.00, carried: {dollars: 20.00}}
      - {account: inn, totalCharges: 100.00, creditApplied: 20.00, amountDue: 80.00, carried: {}}

  - name: A share is rounded down to the cent
    why: $200 x 0.33333 = $66.666, so the store gets $66.66.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            share: 0.33333
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 66.66, amountDue: 33.34, carried: {dollars: 133.34}}

  - name: A satellite billed before the host has nothing to draw on
    why: The store's June 8 bill comes before the host earns $225 on July 1.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-05-08, to: 2018-06-08, deliveredKwh: 750}]
    expect:
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}

  - name: The narrow reading of credit's reach does not touch this leaf
    why: The leaf names the charges that credit may pay. The $225 still pays the host's $25 and the store's $100.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {credit-scope: per-kwh-charges}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 100.00}}

  - name: A host's day and night are netted apart
    why: >-
      1,000 day kWh earn $150. The host pays 500 night kWh x $0.05 + $25 = $50 from it, and the store the
      other $100.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *day-night
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: {day: 0, night: 500}, receivedKwh: {day: 1000, night: 0}}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 50.00, creditApplied: 50.00, amountDue: 0.00, carried: {dollars: 100.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {}}

  - name: A host's one export total is split by the allocation factors
    why: 1,000 kWh earn 800 x $0.15 + 200 x $0.05 = $130. The host takes $25 and the store $100.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *day-night-allocated
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: {day: 0, night: 0}, receivedKwh: 1000}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 105.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 5.00}}

  - name: An ESCO host earns delivery charges only
    why: 2,500 kWh x $0.03 = $75. The host takes $25 and the store $50.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, supply: esco}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2500}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 50.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 50.00, amountDue: 50.00, carried: {}}

  - name: An ESCO satellite has no supply charge to offset
    why: The store owes 500 x $0.03 + $25 = $40, paid from the $200.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store, supply: esco}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 500}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00, carried: {dollars: 160.00}}

  - name: Tax falls on what is left after the credit
    why: The host's $150 less $90 of credit is $60, taxed $2.40. The store's $225 is taxed $9.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *taxed
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 300, receivedKwh: 1200, demandKw: 25}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *taxed
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750, demandKw: 25}]
    expect:
      - {account: dam, totalCharges: 152.40, creditApplied: 90.00, amountDue: 62.40, carried: {}}
      - {account: store, totalCharges: 234.00, creditApplied: 0.00, amountDue: 234.00, carried: {}}

  - name: Credit cannot pay a charge that is not creditable
    why: Of $240 earned, the host uses $150 and still owes the $15 fee. The store gets $90.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *protected-fee
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 300, receivedKwh: 2700, demandKw: 25}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 165.00, creditApplied: 150.00, amountDue: 15.00, carried: {dollars: 90.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 90.00, amountDue: 10.00, carried: {}}

  - name: An hourly host earns each hour's own rate
    why: 200 x $0.15 + 100 x $0.20 = $50. The host pays 100 x $0.10 + $10 from it, and the store gets $30.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *hourly
      periods: *three-hours
      intervals: {start: "2018-06-12T10:00-04:00", minutes: 60, deliveredKwh: [100, 50, 0], receivedKwh: [0, 250, 100]}
      prices: *three-prices
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 20.00, creditApplied: 20.00, amountDue: 0.00, carried: {dollars: 30.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 30.00, amountDue: 70.00, carried: {}}

  - name: Every per-kWh charge counts toward an hourly host's credit
    why: 1,000 kWh x ($0.03 + $0.12 + $0.001 + $0.002 + $0.004) = $157, and the store uses $100.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *hourly-riders
      interpretations: {credit-charges: all}
      periods: *three-hours
      intervals: {start: "2018-06-12T10:00-04:00", minutes: 60, deliveredKwh: [0, 0, 0], receivedKwh: [0, 1000, 0]}
      prices: *three-prices
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 0.00, creditApplied: 0.00, amountDue: 0.00, carried: {dollars: 157.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 57.00}}

  - name: Read narrowly, an hourly host earns only the listed charges
    why: Rule 27.F names none of the three riders. 1,000 kWh x $0.15 = $150, and the store uses $100.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *hourly-riders
      interpretations: {credit-charges: listed}
      periods: *three-hours
      intervals: {start: "2018-06-12T10:00-04:00", minutes: 60, deliveredKwh: [0, 0, 0], receivedKwh: [0, 1000, 0]}
      prices: *three-prices
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 0.00, creditApplied: 0.00, amountDue: 0.00, carried: {dollars: 150.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 50.00}}

  - name: Dollars pay an hourly-priced satellite
    why: The store owes 100 x $0.10 + 100 x $0.20 + $10 = $40, paid from the $200.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *hourly
            periods: [{from: "2018-07-02T10:00-04:00", to: "2018-07-02T12:00-04:00"}]
            intervals: {start: "2018-07-02T10:00-04:00", minutes: 60, deliveredKwh: [100, 100], receivedKwh: [0, 0]}
            prices: {start: "2018-07-02T10:00-04:00", series: {supply: [0.07, 0.17]}}
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00, carried: {dollars: 160.00}}

  # ---- Volumetric credits

  - name: A volumetric host with no excess pays for its net use
    why: 750 net kWh at $0.10, plus $25. The store gets nothing.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 1100, receivedKwh: 350}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: A small excess is used up on the host's bill
    why: 200 kWh are worth $20, less than the $25 host bill.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 100, receivedKwh: 300}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 20.00, amountDue: 5.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: kWh are valued at the satellite's rate and pay only its per-kWh charges
    why: >-
      The $25 host bill takes 250 of 2,250 kWh. The store pays 600 x $0.20 = $120 with 600 kWh and still owes
      $25.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *dearer
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 600}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 145.00, creditApplied: 120.00, amountDue: 25.00, carried: {kwh: {all: 1400}}}

  - name: Each satellite is held to its share of the kWh
    why: Of 2,000 kWh, the store may use 1,000 and needs 150. The inn may use 500, worth $50.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {unused-share: return-to-host}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            share: 0.5
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}]
          - account: {id: inn}
            share: 0.25
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-07-15, deliveredKwh: 2750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 40.00, creditApplied: 15.00, amountDue: 25.00, carried: {kwh: {all: 1850}}}
      - {account: inn, totalCharges: 300.00, creditApplied: 50.00, amountDue: 250.00, carried: {kwh: {all: 1350}}}

  - name: Read the other way, unused kWh pass to the next satellite
    why: The inn uses its own 500 kWh and the store's unused 850, worth $135. The host's 500 stay.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {unused-share: pass-on}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            share: 0.5
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}]
          - account: {id: inn}
            share: 0.25
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-07-15, deliveredKwh: 2750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 40.00, creditApplied: 15.00, amountDue: 25.00, carried: {kwh: {all: 1850}}}
      - {account: inn, totalCharges: 300.00, creditApplied: 135.00, amountDue: 165.00, carried: {kwh: {all: 500}}}

  - name: Without shares, satellites draw on a pool of kWh less the host's share
    why: The host keeps 40% of 2,000 kWh. Of the other 1,200, the store takes 150 and the inn 1,050.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        hostShare: 0.4
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}]
          - account: {id: inn}
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-07-15, deliveredKwh: 2750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 40.00, creditApplied: 15.00, amountDue: 25.00, carried: {kwh: {all: 1850}}}
      - {account: inn, totalCharges: 300.00, creditApplied: 105.00, amountDue: 195.00, carried: {kwh: {all: 800}}}

  - name: A day and night satellite values kWh at its average rate
    why: (1,500 x $0.15 + 500 x $0.05) / 2,000 = $0.125 a kWh. Its 1,000 kWh are worth $125.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            share: 0.5
            rates: *day-night
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: {day: 1500, night: 500}}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 275.00, creditApplied: 125.00, amountDue: 150.00, carried: {kwh: {all: 1000}}}

  - name: An hourly-priced satellite values kWh at its average rate
    why: 100 x $0.10 + 100 x $0.20 = $30, or $0.15 a kWh. That takes 200 of the 2,000 kWh.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *hourly
            periods: [{from: "2018-07-02T10:00-04:00", to: "2018-07-02T12:00-04:00"}]
            intervals: {start: "2018-07-02T10:00-04:00", minutes: 60, deliveredKwh: [100, 100], receivedKwh: [0, 0]}
            prices: {start: "2018-07-02T10:00-04:00", series: {supply: [0.07, 0.17]}}
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 40.00, creditApplied: 30.00, amountDue: 10.00, carried: {kwh: {all: 1800}}}

  - name: A satellite with no per-kWh rate uses no kWh
    why: The kWh have no value to the store, so all 2,000 stay with the host.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *no-kwh-rate
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 25.00, creditApplied: 0.00, amountDue: 25.00, carried: {kwh: {all: 2000}}}

  - name: Unused kWh return to the host's time periods in proportion
    why: >-
      1,500 x $0.15 + 500 x $0.05 = $250, and the host bill takes a tenth. The store uses half of the 1,800
      kWh left, so half of each returns.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *day-night
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: {day: 0, night: 0}, receivedKwh: {day: 1500, night: 500}}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 900}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {day: 1350, night: 450}}}
      - {account: store, totalCharges: 115.00, creditApplied: 90.00, amountDue: 25.00, carried: {kwh: {day: 675, night: 225}}}

  - name: Carried kWh offset the host's use first
    why: 1,200 kWh cancel 700 of use, and 250 more pay the $25 bill. The store gets the last 250.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {demand-carry-in: offset-usage}
      opening: {kwh: {all: 1200}}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 700, receivedKwh: 0}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 250}}}
      - {account: store, totalCharges: 100.00, creditApplied: 25.00, amountDue: 75.00, carried: {}}

  - name: Read the other way, the host's carried kWh become dollars
    why: >-
      The host is billed 700 x $0.10 + $25 = $95, paid from 1,200 kWh worth $120. The store gets the last 250
      kWh.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      interpretations: {demand-carry-in: convert}
      opening: {kwh: {all: 1200}}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 700, receivedKwh: 0}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 95.00, creditApplied: 95.00, amountDue: 0.00, carried: {kwh: {all: 250}}}
      - {account: store, totalCharges: 100.00, creditApplied: 25.00, amountDue: 75.00, carried: {}}

  - name: An hourly host's dollars turn to kWh at its average credit
    why: >-
      300 kWh earned $50. The $30 left after the $20 bill is three fifths of that, or 180 kWh, worth $18 to
      the store.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *hourly
      periods: *three-hours
      intervals: {start: "2018-06-12T10:00-04:00", minutes: 60, deliveredKwh: [100, 50, 0], receivedKwh: [0, 250, 100]}
      prices: *three-prices
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 20.00, creditApplied: 20.00, amountDue: 0.00, carried: {kwh: {all: 180}}}
      - {account: store, totalCharges: 100.00, creditApplied: 18.00, amountDue: 82.00, carried: {}}

  - name: kWh that an hourly host brought in go straight to the satellites
    why: The host pays its own $20. The 400 kWh are worth $40 to the store.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *hourly
      opening: {kwh: {all: 400}}
      periods: *three-hours
      intervals: {start: "2018-06-12T10:00-04:00", minutes: 60, deliveredKwh: [100, 0, 0], receivedKwh: [0, 0, 0]}
      prices: *three-prices
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 20.00, creditApplied: 0.00, amountDue: 20.00, carried: {kwh: {all: 400}}}
      - {account: store, totalCharges: 100.00, creditApplied: 40.00, amountDue: 60.00, carried: {}}

  - name: Read narrowly, an hourly host's listed charges give the same kWh
    why: 1,000 kWh earn $150 and the host owes nothing, so all 1,000 go on. The store uses 750.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *hourly-riders
      interpretations: {credit-charges: listed}
      periods: *three-hours
      intervals: {start: "2018-06-12T10:00-04:00", minutes: 60, deliveredKwh: [0, 0, 0], receivedKwh: [0, 1000, 0]}
      prices: *three-prices
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 0.00, creditApplied: 0.00, amountDue: 0.00, carried: {kwh: {all: 1000}}}
      - {account: store, totalCharges: 100.00, creditApplied: 75.00, amountDue: 25.00, carried: {kwh: {all: 250}}}

  # ---- Violations

  - name: A violation forfeits the dollars built up that year
    why: The $80 brought in accrued on May 31 and is lost. Both accounts pay 750 x $0.10 + $25.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, violation: {occurredOn: 2018-06-05, determinedOn: 2018-06-10}}
      rates: *flat
      opening: {dollars: 80.00}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 750, receivedKwh: 0}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: A violation forfeits the dollars that the host's bill would add
    why: Of $225, the host bill takes $25. The $200 left is lost before the store can use it.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, violation: {occurredOn: 2018-06-05, determinedOn: 2018-06-10}}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: Dollars from another annual period survive
    why: The year turns on June 1, so the $80 from May 31 is lost and June's $225 is not.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-06-01, violation: {occurredOn: 2018-05-10, determinedOn: 2018-06-10}}
      rates: *flat
      opening: {dollars: 80.00}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {dollars: 100.00}}

  - name: A violation forfeits kWh, old and new
    why: The 600 kWh brought in are lost. So are the 2,000 kWh left after the host bill takes 250.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, violation: {occurredOn: 2018-06-05, determinedOn: 2018-06-10}}
      rates: *flat
      opening: {kwh: {all: 600}}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: A violation with no installation date is refused
    why: Annual periods run from that date.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, violation: {occurredOn: 2018-06-05, determinedOn: 2018-06-10}}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    refused: [/account/installedOn]

  # ---- Host closure

  - name: Dollars left after the host's final bill are extinguished
    why: Of $225, the host bill takes $25. The $200 left is neither paid out nor passed on.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, closedOn: 2018-07-01}
      rates: *flat
      interpretations: {host-closure: at-once}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {}, paidOut: 0.00}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: kWh left after the host's final bill are extinguished
    why: The host bill takes 250 of 2,250 kWh, and the other 2,000 are lost.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, closedOn: 2018-07-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {}}
      - {account: store, totalCharges: 100.00, creditApplied: 0.00, amountDue: 100.00, carried: {}}

  - name: Read the other way, each satellite draws dollars once more
    why: The store's next bill takes $40 of the $200. The other $160 is lost, so its second bill gets nothing.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, closedOn: 2018-07-01}
      rates: *flat
      interpretations: {host-closure: after-last-allocation}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods:
              - {from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}
              - {from: 2018-07-08, to: 2018-08-08, deliveredKwh: 150}
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00, carried: {}}
      - {account: store, totalCharges: 40.00, creditApplied: 0.00, amountDue: 40.00, carried: {}}

  - name: Read the other way, each satellite draws kWh once more
    why: The store's next bill takes 150 of the 2,000 kWh. The rest is lost, so its second bill gets nothing.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, closedOn: 2018-07-01}
      rates: *flat
      interpretations: {host-closure: after-last-allocation}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods:
              - {from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}
              - {from: 2018-07-08, to: 2018-08-08, deliveredKwh: 150}
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 2000}}}
      - {account: store, totalCharges: 40.00, creditApplied: 15.00, amountDue: 25.00, carried: {}}
      - {account: store, totalCharges: 40.00, creditApplied: 0.00, amountDue: 40.00, carried: {}}

  - name: A satellite's second bill gets nothing while another still waits for its turn
    why: >-
      Of $200, the store's first bill takes $40 and its second nothing. The inn, billed last, takes $100, and
      $60 is lost.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, closedOn: 2018-07-01}
      rates: *flat
      interpretations: {host-closure: after-last-allocation}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods:
              - {from: 2018-06-08, to: 2018-07-08, deliveredKwh: 150}
              - {from: 2018-07-08, to: 2018-08-08, deliveredKwh: 150}
          - account: {id: inn}
            rates: *flat
            periods: [{from: 2018-06-15, to: 2018-08-15, deliveredKwh: 750}]
    expect:
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {dollars: 200.00}}
      - {account: store, totalCharges: 40.00, creditApplied: 40.00, amountDue: 0.00}
      - {account: store, totalCharges: 40.00, creditApplied: 0.00, amountDue: 40.00}
      - {account: inn, totalCharges: 100.00, creditApplied: 100.00, amountDue: 0.00, carried: {}}

  # ---- Requests that are refused

  - name: Micro-hydro without satellites is refused
    why: This leaf covers only remote net metering.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
    refused: [/remote]

  - name: A satellite with excess of its own is refused
    why: The store exports 300 kWh more than it takes, and the leaf credits only the host.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 100, receivedKwh: 400}]
    refused: [/remote/satellites/0]

  - name: kWh cannot be brought into a monetary group
    why: Monetary credit is kept in dollars.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      opening: {kwh: {all: 300}}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    refused: [/opening]

  - name: Dollars cannot be brought into a volumetric group
    why: Volumetric credit is kept in kWh.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      opening: {dollars: 40.00}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 2250}]
      remote:
        crediting: volumetric
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    refused: [/opening]

  - name: One export total with no allocation factors is refused
    why: Nothing says how much of the 1,000 kWh was exported by day.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *day-night
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: {day: 0, night: 0}, receivedKwh: 1000}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: store}
            rates: *flat
            periods: [{from: 2018-06-08, to: 2018-07-08, deliveredKwh: 750}]
    refused: [/rates/exportAllocation]

  # ---- More than one round

  - name: The host goes first on a shared day, and takes back unused kWh
    why: >-
      June's 1,250 kWh are worth $125. The host's $25 leaves 1,000 kWh, and the inn, billed the same day, uses 400.
      The other 600 return to the host, offset its 100 kWh in July, and pay its $25, which leaves 250.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01}
      rates: *flat
      periods:
        - {from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 1250}
        - {from: 2018-07-01, to: 2018-08-01, deliveredKwh: 100, receivedKwh: 0}
      remote:
        crediting: volumetric
        satellites:
          - account: {id: an-inn}
            rates: *flat
            periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 400}]
    expect:
      - {account: dam, amountDue: 0.00, carried: {kwh: {all: 1000}}}
      - {account: an-inn, totalCharges: 65.00, creditApplied: 40.00, amountDue: 25.00, carried: {kwh: {all: 600}}}
      - {account: dam, totalCharges: 25.00, creditApplied: 25.00, amountDue: 0.00, carried: {kwh: {all: 250}}}

  - name: With every satellite closed there is no last allocation
    why: The inn closed in June, so the $100 that the host's final bill leaves is extinguished under either reading.
    request:
      account: {id: dam, utility: nyseg, option: micro-hydro, installedOn: 2014-10-01, closedOn: 2018-07-01}
      rates: *flat
      interpretations: {host-closure: after-last-allocation}
      periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 0, receivedKwh: 1250}]
      remote:
        crediting: monetary
        satellites:
          - account: {id: inn, closedOn: 2018-06-08}
            rates: *flat
            periods: [{from: 2018-05-08, to: 2018-06-08, deliveredKwh: 400}]
    expect:
      - {account: inn, amountDue: 65.00, carried: {}}
      - {account: dam, creditApplied: 25.00, amountDue: 0.00, carried: {}}

  # ---- Assessments

  - name: Eligibility and costs are left open
    why: The leaf has no clause on who qualifies or on who pays for equipment, so neither is guessed.
    assess:
      account: {id: dam, utility: nyseg, option: micro-hydro, ratedKw: 200}
      on: 2018-06-01
      equipmentCost: 900
    expect: {customerCost: 0.00, eligible: unknown, warnings: [cost-left-open]}
