package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.explain.Step;
import org.leafbill.billing.pricing.Energy;
import org.leafbill.billing.pricing.Invoice;
import org.leafbill.billing.pricing.Line;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** The kWh left to bill after netting. */
@Word(value = "The kWh left to bill after netting, even if none. One rule must bill them.", no = "nothing was netted")
public final class NetUse extends NettedKwh {

    private final Claim billed;

    NetUse(Worksheet sheet, Energy energy) {
        super(sheet, energy, "net use");
        this.billed = journal.expect("how the net kWh are billed");
    }

    @Word("The kWh to bill, over all time periods.")
    public BigDecimal kwh() {
        return energy.total().shown();
    }

    @Word("Adds a line for each of the rates' charges, and any minimum charge, giving a `PricedBill`.")
    public void bill() {
        price(energy);
    }

    @Word("The same, once a declared balance of kWh has offset all that it can, the same fraction of each time period.")
    public void billLess(Balance credit) {
        Fraction spent = credit.offset(energy.total());
        Fraction left = spent.signum() == 0 ? Fraction.ONE : Fraction.ONE.minus(spent.over(energy.total()));
        price(
                spent.signum() == 0
                        ? energy
                        : new Energy(
                                energy.byTimePeriod().stream().map(left::times).toList()));
    }

    private void price(Energy energy) {
        billed.settle();
        Step step = journal.step();
        sheet.invoice.addCharges(energy, step);
        List<Line> lines = sheet.invoice.linesOf(step);
        journal.explain(() -> {
            Map<String, BigDecimal> byCode = Invoice.byCode(lines);
            BigDecimal total = byCode.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            return new Note("At the account's rates, the charges for " + sheet.say(energy.byTimePeriod())
                            + (energy.hourly() ? " used hour by hour" : "") + " come to " + Words.dollars(total)
                            + (byCode.isEmpty() ? "." : ": " + SettledBill.say(byCode) + "."))
                    .in("netUseKwh", sheet.named(energy.byTimePeriod()))
                    .out("charges", byCode)
                    .out("total", total);
        });
        journal.tell(new PricedBill(sheet));
    }
}
