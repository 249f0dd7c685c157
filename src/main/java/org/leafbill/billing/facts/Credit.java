package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** Dollars on offer against the current bill. */
@Word(
        value = "Dollars on offer against this bill. One rule must apply them with a verb of `PricedBill`.",
        no = "no dollar credit is on offer against this bill")
public final class Credit extends Fact {
    final Backing backing;
    final Claim applied;
    private final BigDecimal amount;

    Credit(Worksheet sheet, BigDecimal amount, Backing backing) {
        super(sheet.journal, sheet.period.pointer());
        this.amount = amount;
        this.backing = backing;
        this.applied = journal.expect("how credit is applied to the bill");
    }

    /** Offers what the pockets hold now, of which {@code earned} is this period's. Nothing is offered if that is 0. */
    static void offerDollars(Worksheet sheet, List<Pocket> pockets, List<Fraction> earned) {
        List<Fraction> held = pockets.stream().map(sheet.bank::amount).toList();
        BigDecimal total = Fraction.sum(held).cents();
        BigDecimal fresh = Fraction.sum(earned).cents();
        sheet.journal.explain(() -> {
            Map<Pocket, Fraction> values = new LinkedHashMap<>();
            IntStream.range(0, held.size()).forEach(i -> values.put(pockets.get(i), held.get(i)));
            String text = total.signum() == 0
                    ? "There is no dollar credit, new or brought forward, to apply to this bill."
                    : (fresh.signum() == 0 ? "" : Words.dollars(fresh) + " earned and ")
                            + Words.dollars(total.subtract(fresh)) + " brought forward "
                            + (fresh.signum() == 0 ? "is" : "make " + Words.dollars(total))
                            + " available to this bill" + (held.size() > 1 ? ": " + Worksheet.say(values) : "") + ".";
            return new Note(text)
                    .in("earned", fresh)
                    .in("broughtForward", total.subtract(fresh))
                    .out("available", Worksheet.data(values));
        });
        if (total.signum() > 0) {
            sheet.journal.tell(new Credit(sheet, total, new Backing.Dollars(pockets, held)));
        }
    }

    @Word("The dollars on offer.")
    public BigDecimal amount() {
        return amount;
    }

    @Word("What is behind it: `kwh`, `dollars`, `two-values`, or `host` for a satellite.")
    public String source() {
        return backing.source();
    }
}
