package org.leafbill;

/** Requests in YAML for testing the service and the command line. The rates are made up. */
public final class Requests {
    /** $25 a bill, and 500 kWh net at $0.10: $75.00 due. */
    public static final String FLAT = """
            account: {id: depot, utility: rge, option: solar-non-residential}
            rates: {pricing: non-hourly, charges: [{code: customer, perBill: 25}, {code: energy, perKwh: 0.10}]}
            periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 900, receivedKwh: 400}]
            """;

    /** 1,200 kWh of excess are worth $120. That pays the $85 bill, and the other $35 is carried as 350 kWh. */
    public static final String DEMAND = """
            account: {id: cold-store, utility: nyseg, option: solar-non-residential, installedOn: 2016-04-12}
            rates:
              pricing: non-hourly
              charges: [{code: customer, perBill: 25}, {code: demand, perKw: 5}, {code: energy, perKwh: 0.10}]
            periods: [{from: 2018-06-01, to: 2018-07-01, deliveredKwh: 800, receivedKwh: 2000, demandKw: 12}]
            """;

    private Requests() {}
}
