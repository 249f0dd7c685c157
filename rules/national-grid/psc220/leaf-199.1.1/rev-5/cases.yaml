# Cases for National Grid PSC 220, Leaf 199.1.1, Revision 5.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $18 a bill and $0.12 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: 0.12}]

cases:
  - name: Remote net metering is refused
    why: Rule 36.7 is not computed.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential}
      rates: *flat
      remote:
        crediting: monetary
        satellites:
          - account: {id: barn}
            share: 0.5
            rates: *flat
            periods: [{from: 2026-03-01, to: 2026-04-01, deliveredKwh: 400}]
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    refused: [/remote]
