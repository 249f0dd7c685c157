# Cases for National Grid PSC 220, Leaf 199.5, Revision 2.
#
# Every rate and price given here is an example, not the utility's. The expected values are model-labelled:
# a model worked them out from the leaf, apart from the code that they test.

shared:
  flat: &flat  # $18 a bill and $0.12 a kWh
    pricing: non-hourly
    avoidedCost: 0.04
    charges: [{code: customer, perBill: 18}, {code: energy, perKwh: 0.12}]

cases:
  - name: An account with NYPA deliveries is refused
    why: Rule 36.8 is not computed.
    request:
      account:
        id: site
        utility: national-grid
        option: net-metering
        installedOn: 2016-05-10
        attributes: {technology: solar, customer: non-residential, nypaDeliveries: true}
      rates: *flat
      periods:
        - {from: 2026-03-01, to: 2026-04-01, deliveredKwh: 250, receivedKwh: 600}
    refused: [/account/attributes/nypaDeliveries]
