package org.leafbill.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leafbill.audit.Audit.Kind;
import org.leafbill.audit.Misbilling.Dial;
import org.leafbill.audit.Misbilling.Proof;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.billing.request.RuleChoice;
import org.leafbill.exact.Fraction;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.LeafSet;

/** Lists the mistakes to try on one bill: those that are fully known, and those with a figure to be fitted. */
final class Suspects {
    private static final int MOST_PARTS = 24;

    private final Trial trial;
    private final TrialBill right;
    private final ShareSuspects shares;
    private final List<Misbilling> found = new ArrayList<>();

    /** {@code hostBills} are those since the account's last bill. */
    Suspects(Trial trial, List<DueBill> hostBills) {
        this.trial = trial;
        this.right = trial.bill();
        this.shares = new ShareSuspects(trial, hostBills);
    }

    List<Misbilling> mistakes() {
        found.addAll(shares.mistakes());
        if (holdsItsOwnCredit()) {
            credit();
        }
        found.addAll(TimePeriodSuspects.of(trial, right));
        found.addAll(MeterSuspects.mistakes(trial));
        found.addAll(RateSuspects.mistakes(trial));
        revisions();
        readings();
        return found;
    }

    List<Dial> dials() {
        List<Dial> dials = new ArrayList<>(shares.dials());
        dials.addAll(RateSuspects.dials(trial, right));
        dials.addAll(MeterSuspects.dials(trial));
        if (holdsItsOwnCredit() && shares.received().balances().isEmpty()) {
            Map<Pocket, BigDecimal> opening = trial.opening().balances();
            opening.forEach((pocket, amount) -> dials.add(new Dial(
                    amount,
                    pocket.decimals(),
                    part -> losing(Balances.only(pocket, part), pocket.say(Fraction.of(part))))));
            right.shown()
                    .balances()
                    .forEach((pocket, amount) -> dials.add(new Dial(
                            amount,
                            pocket.decimals(),
                            part -> dropped(
                                            Kind.BALANCE_PARTLY_LOST,
                                            lost(pocket.say(Fraction.of(part))),
                                            Balances.only(pocket, part))
                                    .needing(Proof.SEQUEL))));
        }
        return dials;
    }

    private boolean holdsItsOwnCredit() {
        return trial.slot().holder().equals(trial.slot().account());
    }

    private void credit() {
        Carried brought = Balances.beyond(trial.opening(), shares.received());
        for (Carried part : wholeAndParts(brought)) {
            String words = part.inWords() + " brought forward";
            found.add(without(Kind.CREDIT_NOT_CARRIED, "Billing it without the " + words, part));
        }
        for (Carried part : wholeAndParts(trial.opening())) {
            found.add(Misbilling.once(
                    Kind.CREDIT_APPLIED_LATE,
                    "Keeping the " + part.inWords() + " brought forward in the balance without applying it",
                    same -> less(part).closing(trial.slot(), closing -> Balances.plus(closing, part))));
        }
        Carried added = Balances.beyond(right.shown(), trial.opening());
        wholeAndParts(added).forEach(part -> dropped(part, "that this period added"));
        if (!added.sameBalances(right.shown())) {
            wholeAndParts(right.shown()).forEach(part -> dropped(part, "that remained"));
        }
        List<Carried.Accrual> parts = trial.state(trial.slot().holder()).accrued();
        for (Carried.Accrual part : parts.subList(Math.max(0, parts.size() - MOST_PARTS), parts.size())) {
            Pocket pocket = new Pocket(part.unit(), part.timePeriod());
            if (part.amount().compareTo(Balances.in(brought, pocket)) < 0
                    && shares.received().balances().isEmpty()) {
                Carried credit = Balances.only(pocket, part.amount());
                found.add(without(
                        Kind.BALANCE_PARTLY_LOST,
                        "Losing the " + credit.inWords() + " of the balance that dates from " + part.last(),
                        credit));
            }
        }
    }

    private Misbilling losing(Carried part, String amount) {
        return without(Kind.BALANCE_PARTLY_LOST, lost(amount), part).needing(Proof.SEQUEL);
    }

    private static String lost(String amount) {
        return "Losing " + amount + " of the balance";
    }

    private Misbilling without(Kind kind, String words, Carried part) {
        return Misbilling.once(kind, words, same -> less(part).losing(part));
    }

    private TrialBill less(Carried part) {
        return trial.opening(Balances.beyond(trial.opening(), part)).bill();
    }

    private void dropped(Carried part, String which) {
        found.add(dropped(
                Kind.CREDIT_NOT_CARRIED,
                "Leaving the " + part.inWords() + " " + which + " out of the closing balance",
                part));
    }

    private Misbilling dropped(Kind kind, String words, Carried part) {
        return Misbilling.once(
                kind,
                words,
                same -> right.closing(trial.slot(), closing -> Balances.beyond(closing, part))
                        .losing(part));
    }

    private static List<Carried> wholeAndParts(Carried credit) {
        List<Carried> parts = new ArrayList<>();
        credit.balances().forEach((pocket, amount) -> parts.add(Balances.only(pocket, amount)));
        if (parts.size() > 1) {
            parts.add(0, credit);
        }
        return parts;
    }

    /** Each other revision of any of the option's leaves. */
    private void revisions() {
        RuleChoice rules = trial.request().rules();
        Catalog catalog = rules.catalog();
        AccountDetails account = trial.request().host().account();
        LeafSet governing = Objects.requireNonNull(rules.setOn(trial.period().lastDay(), account));
        for (LeafRevision held : catalog.revisions()) {
            if (held.belongsTo(account.utility(), account.option())
                    && governing.members().stream()
                            .noneMatch(leaf -> leaf.hash().equals(held.hash()))) {
                String instead = governing.members().stream()
                        .filter(leaf -> leaf.id().number().equals(held.id().number())
                                || (leaf.equals(governing.main()) && held.serves(account.utility(), account.option())))
                        .findFirst()
                        .map(leaf -> leaf.id() + " governs")
                        .orElse("it is not yet in force");
                RuleChoice choice = new RuleChoice(catalog, held, null, rules.statements(), false);
                found.add(Misbilling.throughout(
                        Kind.WRONG_REVISION,
                        "Billing it under " + held.id() + (held.example() ? ", an example" : "")
                                + (catalog.isDraft(held.edition()) ? ", a draft" : "") + " (rules: {leaf: \""
                                + held.id().number() + "\", revision: "
                                + held.id().revision() + ", encoding: "
                                + held.edition().encoding() + "}), where " + instead + ",",
                        each -> each.under(each.request().withRules(choice))));
            }
        }
    }

    private void readings() {
        for (Interpretation reading :
                trial.request().rules().catalog().interpretations().values()) {
            for (String choice : reading.choices().keySet()) {
                if (reading.switchable()
                        && !choice.equals(right.bill().interpretations().get(reading.id()))) {
                    found.add(Misbilling.throughout(
                            Kind.ANOTHER_READING,
                            "Reading the leaf with interpretations: {" + reading.id() + ": " + choice + "}",
                            each -> {
                                Map<String, String> chosen =
                                        new HashMap<>(each.request().interpretations());
                                chosen.put(reading.id(), choice);
                                return each.under(each.request().withInterpretations(chosen));
                            }));
                }
            }
        }
    }
}
