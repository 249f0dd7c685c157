package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.leafbill.billing.credit.Memo;
import org.leafbill.billing.explain.Journal;
import org.leafbill.billing.explain.Note;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;
import org.leafbill.tariff.declared.Declaration;

/** One declared series of values that bills leave for later ones. */
@Word(
        "One of the `remembered` series that a leaf declares: a value for each bill that left one, dated by that bill's days of service. "
                + "It is the billed account's own or, if only the host keeps it, the host's. In an assessment it starts empty, and serves to add things up.")
public final class Remembered extends Fact {
    private final String name;
    private final Declaration.OfSeries declared;
    private final Map<String, List<Memo>> kept;
    private final Memo now;
    private final List<Memo> opening;
    private final LocalDate since;
    private final int newest;

    /** {@code now} has the days of the bill being worked out. */
    Remembered(Journal journal, String name, Map<String, List<Memo>> kept, Memo now) {
        this(journal, name, kept, now, LocalDate.MIN, Integer.MAX_VALUE);
    }

    private Remembered(
            Journal journal, String name, Map<String, List<Memo>> kept, Memo now, LocalDate since, int newest) {
        super(journal, "/opening/detail/remembered/" + name);
        this.name = name;
        this.declared = declared(journal.declared().remembered(), "remembered", name);
        this.kept = kept;
        this.now = now;
        this.opening = all();
        this.since = since;
        this.newest = newest;
    }

    @Word("Its name in the leaf's file.")
    public String name() {
        return name;
    }

    @Word(
            value = "Whether earlier bills left any value.",
            yes = "earlier bills left a value",
            no = "no earlier bill left a value")
    public boolean any() {
        return !opening.isEmpty();
    }

    @Word(
            value = "Whether an earlier bill whose period held this day left a value.",
            yes = "the bill for that day is on record",
            no = "the bill for that day is not on record")
    public boolean covers(LocalDate day) {
        return opening.stream()
                .anyMatch(memo -> !memo.first().isAfter(day) && !memo.last().isBefore(day));
    }

    @Word(value = "Just the values of bills whose last day is this one or later.", live = true)
    public Remembered since(LocalDate day) {
        return new Remembered(journal, name, kept, now, day, newest);
    }

    @Word(value = "Just this many of the newest values.", live = true)
    public Remembered newest(Quantity count) {
        return new Remembered(
                journal,
                name,
                kept,
                now,
                since,
                count.amount()
                        .value()
                        .rounded(0)
                        .min(BigDecimal.valueOf(declared.keep()))
                        .max(BigDecimal.ZERO)
                        .intValue());
    }

    @Word(value = "The least value; zero if there is none.", live = true)
    public Amount least() {
        return fold("least", BigDecimal::min);
    }

    @Word(value = "The greatest value; zero if there is none.", live = true)
    public Amount greatest() {
        return fold("greatest", BigDecimal::max);
    }

    @Word(value = "The sum of the values.", live = true)
    public Amount sum() {
        return fold("sum", BigDecimal::add);
    }

    @Word(value = "How many values there are.", live = true)
    public Amount count() {
        return Amount.of(Fraction.of(chosen().size(), 1), Dimension.NONE, "values of " + declared.label());
    }

    @Word("Leaves a value for this bill. If there is one for the same days already, this is added to it.")
    public void remember(Quantity value) {
        Amount amount = value.amount();
        BigDecimal more = number(amount, "remembers");
        List<Memo> memos = new ArrayList<>(all());
        Predicate<Memo> same =
                memo -> memo.first().equals(now.first()) && memo.last().equals(now.last());
        BigDecimal earlier = memos.stream().filter(same).map(Memo::value).reduce(BigDecimal.ZERO, BigDecimal::add);
        memos.removeIf(same);
        memos.add(new Memo(now.first(), now.last(), plain(earlier.add(more))));
        memos.sort(Comparator.comparing(Memo::last));
        kept.put(name, List.copyOf(memos.subList(Math.max(0, memos.size() - declared.keep()), memos.size())));
        journal.explain(() -> amount.note("Remembered as " + declared.label() + ": " + amount.sentence() + ".")
                .out(name, more));
    }

    @Word("Keeps one running total instead of a value for each bill, and adds to it.")
    public void tally(Quantity value) {
        Amount amount = value.amount();
        BigDecimal more = number(amount, "adds up");
        kept.put(
                name,
                List.of(new Memo(
                        now.first(),
                        now.last(),
                        plain(all().stream().map(Memo::value).reduce(more, BigDecimal::add)))));
        journal.explain(() -> amount.note("Counted towards " + declared.label() + ": " + amount.sentence() + ".")
                .out(name, more));
    }

    @Word("Takes an amount off every value.")
    public void lowerEachBy(Quantity value) {
        Amount amount = value.amount();
        BigDecimal less = number(amount, "lowers a series by");
        kept.computeIfPresent(
                name,
                (unused, memos) -> memos.stream()
                        .map(memo -> new Memo(
                                memo.first(), memo.last(), plain(memo.value().subtract(less))))
                        .toList());
        journal.explain(
                () -> amount.note("Each value of " + declared.label() + " now counts " + amount.text() + " less.")
                        .out("loweredBy", less));
    }

    @Word("Forgets every value.")
    public void forget() {
        kept.remove(name);
        journal.explain(() -> new Note("The record of " + declared.label() + " starts afresh.").out("forgotten", name));
    }

    private BigDecimal number(Amount amount, String doing) {
        return amount.in(Dimension.of(declared.unit()), doing).shown();
    }

    private Amount fold(String what, BinaryOperator<BigDecimal> combine) {
        List<Memo> memos = chosen();
        String label = declared.label();
        return Amount.of(
                Fraction.of(memos.stream().map(Memo::value).reduce(combine).orElse(BigDecimal.ZERO)),
                Dimension.of(declared.unit()),
                () -> memos.isEmpty()
                        ? "no " + label + " on record"
                        : memos.size() == 1
                                ? label
                                : what + " of " + label + ", " + memos.size() + " bills from "
                                        + memos.get(0).first());
    }

    private List<Memo> chosen() {
        List<Memo> memos =
                all().stream().filter(memo -> !memo.last().isBefore(since)).toList();
        return memos.subList(Math.max(0, memos.size() - newest), memos.size());
    }

    private List<Memo> all() {
        return kept.getOrDefault(name, List.of());
    }

    /** Written alike whether or not billing resumed in between. */
    private static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()));
    }
}
