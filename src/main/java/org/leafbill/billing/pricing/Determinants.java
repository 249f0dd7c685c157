package org.leafbill.billing.pricing;

import java.util.HashMap;
import java.util.Map;
import org.leafbill.exact.Fraction;

/** What the rules have said about how one bill's charges are counted, before it is priced. */
public final class Determinants {
    Fraction months = Fraction.ONE;
    Fraction leastDemand = Fraction.ZERO;
    Fraction energyFactor = Fraction.ONE;
    Fraction demandFactor = Fraction.ONE;
    boolean blended;
    final Map<String, Counted> quantities = new HashMap<>(0);

    /** The quantity of a charge that is counted per unit. */
    record Counted(Fraction quantity, String unit) {}

    /** Charges that are by the bill, by the kW or by the unit, and the minimum, count this many times. */
    public void prorate(Fraction times) {
        months = times;
    }

    /** The demand billed is no lower than this. */
    public void demandAtLeast(Fraction kw) {
        leastDemand = kw.against(leastDemand) > 0 ? kw : leastDemand;
    }

    /** A rate that changes inside the period is billed as one line, at its average by days. */
    public void blend() {
        blended = true;
    }

    public void scaleEnergy(Fraction factor) {
        energyFactor = factor;
    }

    public void scaleDemand(Fraction factor) {
        demandFactor = factor;
    }

    public void count(String code, Fraction quantity, String unit) {
        quantities.put(code, new Counted(quantity, unit));
    }
}
