package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Allocation;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.explain.Claim;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Fraction;
import org.leafbill.exact.Words;

/** The credit that a bill starts with. */
@Word(
        value =
                "The credit that the bill starts with, even if none. One rule must bring it forward. Satellites have none.",
        no = "a satellite holds no credit of its own")
public final class OpeningCredit extends HeldCredit {
    private final Claim unitNamed;
    private final Claim takenBack;
    private final @Nullable Allocation lapsed;

    public OpeningCredit(Worksheet sheet) {
        super(sheet);
        unitNamed = journal.expect("the unit in which this account keeps its credit");
        lapsed = sheet.bank.allocation();
        String what = "what becomes of the credit that satellites did not use";
        takenBack = lapsed == null ? journal.allow(what) : journal.expect(what);
    }

    @Word(
            value = "Whether the host's last bill designated credit to satellites. If so, one rule must take it back.",
            yes = "credit was designated to satellites",
            no = "no credit was designated to satellites")
    public boolean designated() {
        return lapsed != null;
    }

    @Word(
            "Says in which units credit is kept, and refuses a request that brings any other. The units are `kwh`, "
                    + "`dollars`, `avoidedCostDollars` and `remainingChargesDollars`. A balance that a leaf declares under any other name is kept without being named.")
    public void bringForward(String... units) {
        unitNamed.settle();
        List<String> kept = Stream.of(units).map(this::unit).toList();
        sheet.kept.addAll(kept);
        Map<Pocket, Fraction> held = sheet.bank.held();
        for (Pocket pocket : held.keySet()) {
            if (!sheet.keeps(pocket)) {
                refuse(
                        "/opening/" + (Pocket.UNITS.contains(pocket.unit()) ? "" : "detail/balances/") + pocket.unit(),
                        "Clause " + journal.step().clause() + " keeps this account's credit in "
                                + (kept.isEmpty()
                                        ? "no unit"
                                        : Words.all(kept.stream()
                                                .map(Worksheet::unitName)
                                                .toList()))
                                + ", so credit in " + Worksheet.unitName(pocket.unit())
                                + " cannot be brought forward.");
            }
        }
        journal.explain(() -> new Note(
                        held.isEmpty()
                                ? "No credit is brought forward."
                                : "A credit of " + Worksheet.say(held) + " is brought forward.")
                .in("opening", Worksheet.data(held))
                .out("keptIn", kept));
    }

    @Word("Says that none of those four is kept, and refuses a request that brings any.")
    public void bringNothingForward() {
        bringForward();
    }

    @Word("Ends the last designation, so that what the satellites did not use is the host's again.")
    public void takeBackDesignations() {
        Allocation last = lapsed;
        if (last == null) {
            throw journal.misuse("takes back designations where there are none. Add the condition \"designated\"");
        }
        takenBack.settle();
        sheet.bank.allocate(null);
        BigDecimal rest = last.total().subtract(last.used());
        journal.explain(() -> new Note("Of the " + Designation.say(last.unit(), last.total())
                        + " that the host's last bill left, the satellites used "
                        + Designation.say(last.unit(), last.used()) + ". The other "
                        + Designation.say(last.unit(), rest) + " is the host's again.")
                .in("left", last.total())
                .in("used", last.used())
                .out("returned", rest));
    }

    @Word("Offers the dollars brought forward against this bill, as a `Credit`.")
    public void offer() {
        Credit.offerDollars(sheet, List.of(Pocket.of(Pocket.DOLLARS)), List.of(Fraction.ZERO));
    }

    @Override
    String which() {
        return "the credit brought forward";
    }
}
