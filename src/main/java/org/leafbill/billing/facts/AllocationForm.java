package org.leafbill.billing.facts;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafbill.billing.assessment.Subscriber;
import org.leafbill.billing.request.AccountDetails;
import org.leafbill.exact.Dimension;
import org.leafbill.exact.Fraction;

/** A host's list of subscribers, as a whole. */
@Word(
        value =
                "An assessment's `subscribers` as a whole, if it gives them: the rows that are in force on the day assessed.",
        no = "no subscribers are given")
public final class AllocationForm extends AssessmentFact {
    private final List<FormRow> rows;
    private final BigDecimal shares;
    private final Map<String, Map<String, Integer>> ranks = new HashMap<>();

    private AllocationForm(Verdict verdict, List<Subscriber> subscribers) {
        super(verdict, "/subscribers");
        this.rows = subscribers.stream().map(each -> new FormRow(this, each)).toList();
        this.shares = subscribers.stream().map(Subscriber::share).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Tells the rules of the form and of each row. */
    static void tell(Verdict verdict, List<Subscriber> subscribers) {
        AllocationForm form = new AllocationForm(verdict, subscribers);
        verdict.journal.tell(form);
        form.rows.forEach(verdict.journal::tell);
    }

    @Word("How many rows there are.")
    public Amount count() {
        return Amount.of(Fraction.of(rows.size(), 1), Dimension.NONE, "satellites on the form");
    }

    @Word("The sum of their shares, as a fraction.")
    public Amount shares() {
        return Amount.of(Fraction.of(shares), Dimension.NONE, "all the shares on the form");
    }

    @Word(
            value =
                    "How many different values an input has among the host and the rows. Capitals and spacing are ignored.",
            live = true)
    public Amount different(String name) {
        AccountDetails host = verdict.request.account();
        long count = Stream.concat(
                        Stream.of(Input.of(journal, name, host, host, null)),
                        rows.stream().map(row -> row.input(name)))
                .map(AllocationForm::key)
                .distinct()
                .count();
        return Amount.of(Fraction.of(count, 1), Dimension.NONE, "different values of " + name);
    }

    @Word("Names the form as a whole as failing this clause, and makes the answer no.")
    public void fail(String why) {
        verdict.fail(null, why);
    }

    int rank(String name, Input value) {
        return value.given() ? ranks.computeIfAbsent(name, this::ranked).getOrDefault(key(value), 0) : 0;
    }

    private Map<String, Integer> ranked(String name) {
        Map<String, Integer> places = new HashMap<>();
        rows.stream()
                .map(row -> row.input(name))
                .filter(Input::given)
                .collect(Collectors.groupingBy(AllocationForm::key, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEachOrdered(value -> places.put(value.getKey(), places.size() + 1));
        return places;
    }

    private static String key(Input input) {
        return input.text().replaceAll("\\s+", "").toLowerCase(Locale.ROOT);
    }
}
