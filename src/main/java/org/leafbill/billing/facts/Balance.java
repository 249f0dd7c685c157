package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.leafbill.billing.credit.Allotment;
import org.leafbill.billing.credit.Bank;
import org.leafbill.billing.credit.Movement;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.billing.credit.Receipt;
import org.leafbill.billing.explain.Misuse;
import org.leafbill.billing.explain.Note;
import org.leafbill.billing.explain.Step;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.declared.Declaration;

/** One declared balance of one account. */
@Word("One of the `balances` that a leaf declares: the billed account's own or, if only the host holds it, the host's. "
        + "Its verbs round dollars half-up to the cent and kWh to three decimals, and spend the oldest credit first.")
public final class Balance extends Fact {
    private final Worksheet sheet;
    private final String name;
    private final Declaration.OfBalance declared;
    private final String holder;
    private final Pocket pocket;
    private final Fraction opening;

    Balance(Worksheet sheet, String name, String account) {
        super(sheet.journal, "/opening");
        this.sheet = sheet;
        this.name = name;
        this.declared = declared(journal.declared().balances(), "balances", name);
        this.holder = declared.eachAccount() ? account : sheet.banks.hostId();
        this.pocket = new Pocket(name, declared.energy() ? "all" : null);
        this.opening = held();
    }

    @Word("Its name in the leaf's file.")
    public String name() {
        return name;
    }

    @Word(
            value = "Whether it held anything when the bill began.",
            yes = "the balance holds credit",
            no = "the balance holds no credit")
    public boolean any() {
        return opening.signum() > 0;
    }

    @Word(value = "What it holds now.", live = true)
    public Amount amount() {
        return Amount.of(held(), unit(), what());
    }

    @Word(
            value = "How much of it accrued before a date. Credit accrues on its bill's last day of service.",
            live = true)
    public Amount accruedBefore(LocalDate date) {
        return Amount.of(bank().accruedBefore(pocket, date), unit(), what() + " from before " + date);
    }

    @Word(value = "What the satellites' balances of this name have earned on this bill so far.", live = true)
    public Amount earnedBySatellites() {
        return Amount.of(
                Fraction.of(sheet.allotments.stream()
                        .filter(each ->
                                each.balance().equals(name) && each.kind().equals(Movement.Kind.EARNED.word()))
                        .map(Allotment::amount)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)),
                unit(),
                "the satellites' shares");
    }

    @Word(value = "The host's balance of this name.", live = true)
    public Balance ofHost() {
        return new Balance(sheet, name, sheet.banks.hostId());
    }

    @Word(value = "A satellite's balance of this name.", live = true)
    public Balance of(Satellite satellite) {
        if (!declared.eachAccount()) {
            throw new Misuse("asks for a satellite's " + Spelling.quote(name) + ", which only the host holds");
        }
        return new Balance(sheet, name, satellite.id());
    }

    @Word("Adds new credit.")
    public void earn(Quantity credit) {
        Amount earned = rounded(credit, "earns");
        bank().add(pocket, Movement.Kind.EARNED, earned.value(), sheet.period.lastDay(), journal.step());
        record(Movement.Kind.EARNED.word(), earned);
        explain(earned, "is added to " + what(), "earned");
    }

    @Word("Pays as much of the bill as it holds and credit may pay.")
    public void pay(BillLines bill) {
        pay(bill, amount());
    }

    @Word("The same, but no more than an amount.")
    public void pay(BillLines bill, Quantity most) {
        Amount paid = rounded(most, "pays the bill with").atMost(bill.payable());
        paid = paid.above(amount()) ? paid.atMost(amount()) : paid;
        bank().take(pocket, Movement.Kind.APPLIED, paid.value(), journal.step());
        sheet.invoice.addCredit(paid.value().cents(), journal.step());
        explain(paid, "is applied to this bill from " + what(), "applied");
    }

    @Word("Moves credit to another account's balance, or to another balance in the same unit.")
    public void moveTo(Balance other, Quantity credit) {
        Amount moved = rounded(credit, "moves");
        moved.in(other.unit(), "moves to " + Spelling.quote(other.name));
        sheet.banks.move(
                holder,
                pocket,
                other.holder,
                other.pocket,
                pocket.round(moved.value()),
                sheet.period.lastDay(),
                journal.step());
        other.record(Movement.Kind.MOVED.word(), moved);
        if (isAnotherSatellites() && moved.value().signum() > 0) {
            sheet.allotments.add(new Allotment(
                    holder,
                    "returned",
                    name,
                    pocket.round(moved.value()),
                    journal.step().clause(),
                    journal.step().step()));
        }
        explain(moved, "moves from " + what() + " to " + other.what(), "moved");
    }

    @Word("Turns some of it into another balance's unit, at a rate such as $/kWh.")
    public void convertTo(Balance other, Quantity credit, Quantity rate) {
        Amount spent = take(Movement.Kind.CONVERTED, credit, "converts");
        Amount gained = other.rounded(
                spent.unit().times(rate.amount().unit()).equals(other.unit()) ? spent.times(rate) : spent.over(rate),
                "converts credit into");
        other.bank().add(other.pocket, Movement.Kind.CONVERTED, gained.value(), sheet.period.lastDay(), journal.step());
        explain(gained, "goes to " + other.what() + ", in place of " + spent.text() + " from " + what(), "converted");
    }

    @Word("Pays dollars to the customer, apart from the amount due.")
    public void payOut(Quantity dollars) {
        Amount paid = take(Movement.Kind.PAID_OUT, dollars, "pays out");
        sheet.payOut(paid.in(Dimension.DOLLARS, "pays out").cents());
        explain(paid, "is paid out of " + what() + ", apart from the amount due", "paidOut");
    }

    @Word("Takes credit that the customer loses.")
    public void forfeit(Quantity credit) {
        explain(take(Movement.Kind.FORFEITED, credit, "forfeits"), "is forfeited from " + what(), "forfeited");
    }

    @Word("Takes credit that the utility keeps as a fee.")
    public void keepAsFee(Quantity credit) {
        explain(
                take(Movement.Kind.FEE, credit, "keeps as a fee"),
                "is kept from " + what() + " as the utility's fee",
                "fee");
    }

    @Word(
            "On a satellite's bill, says what each of the host's bills has added to this balance since its last, and how.")
    public void explainReceived() {
        List<Receipt> received = sheet.banks.received(holder).stream()
                .filter(each -> each.balance().equals(name))
                .toList();
        Amount held = amount();
        journal.explain(() -> new Note(received.stream()
                                .map(each -> "The bill of the host " + each.host() + " for " + each.first() + " to "
                                        + each.last() + " gave this account " + each.working() + ", under "
                                        + each.clause() + ". ")
                                .collect(Collectors.joining())
                        + (received.isEmpty() ? "No bill of the host has added credit since this account's last. " : "")
                        + "It now holds " + held.text() + ".")
                .in("received", received.stream().map(Receipt::amount).reduce(BigDecimal.ZERO, BigDecimal::add))
                .out("held", held.value()));
    }

    /** Spends kWh against usage, and says how many. */
    Fraction offset(Fraction usage) {
        Amount spent = amount().atMost(Amount.of(usage, Dimension.KWH, "net use"));
        bank().take(pocket, Movement.Kind.APPLIED, spent.value(), journal.step());
        explain(spent, "offsets usage from " + what(), "applied");
        return spent.value();
    }

    private Amount take(Movement.Kind kind, Quantity credit, String doing) {
        Amount taken = rounded(credit, doing);
        bank().take(pocket, kind, taken.value(), journal.step());
        return taken;
    }

    /** What was worked out from an absent input means nothing, so nothing moves. */
    private Amount rounded(Quantity credit, String doing) {
        Amount amount = credit.amount();
        if (amount.in(unit(), doing).signum() < 0 && !journal.incomplete()) {
            throw new Misuse(doing + " a negative amount, " + amount.sentence() + ". Add atLeastZero()");
        }
        return journal.incomplete()
                ? amount.times(0)
                : declared.energy() ? amount.rounded(pocket.decimals()) : amount.cents();
    }

    /** Credit that reaches a satellite on its host's bill is listed there, and explained again on its own next bill. */
    private void record(String kind, Amount credit) {
        if (isAnotherSatellites() && credit.value().signum() > 0) {
            Step step = journal.step();
            BigDecimal amount = pocket.round(credit.value());
            sheet.allotments.add(new Allotment(holder, kind, name, amount, step.clause(), step.step()));
            sheet.banks.receive(
                    holder,
                    new Receipt(
                            sheet.banks.hostId(),
                            sheet.period.firstDay(),
                            sheet.period.lastDay(),
                            name,
                            amount,
                            step.clause(),
                            credit.sentence()));
        }
    }

    private void explain(Amount amount, String happens, String output) {
        BigDecimal moved = pocket.round(amount.value());
        journal.explain(() -> amount.note(amount.text() + " " + happens + ": " + amount.sentence() + ".")
                .out(output, moved));
    }

    private boolean isAnotherSatellites() {
        return !holder.equals(sheet.customer.account().id()) && !holder.equals(sheet.banks.hostId());
    }

    private String what() {
        return (holder.equals(sheet.customer.account().id())
                        ? "this account's "
                        : holder.equals(sheet.banks.hostId()) ? "the host's " : holder + "'s ")
                + declared.label();
    }

    private Dimension unit() {
        return declared.energy() ? Dimension.KWH : Dimension.DOLLARS;
    }

    private Fraction held() {
        return bank().amount(pocket);
    }

    private Bank bank() {
        return sheet.banks.of(holder);
    }
}
