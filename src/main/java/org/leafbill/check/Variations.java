package org.leafbill.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Situation.Trait;
import org.leafbill.exact.Dimension;
import org.leafbill.rules.DroolsRulebook;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Interpretation;
import org.leafbill.tariff.LeafFigure;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.declared.Declaration;
import org.leafbill.tariff.declared.Declarations;
import org.leafbill.tariff.declared.ValueForm;

/** The single changes to a situation that are worth trying under an option. They follow from what its leaves declare. */
final class Variations {
    private static final BigDecimal NEAR = new BigDecimal("0.001");
    private static final List<Integer> SIDES = List.of(-1, 0, 1);
    private static final Set<Dimension> SPANS = Set.of(Dimension.YEARS, Dimension.MONTHS);
    private static final int LONGEST_TERM = 600;

    private final Catalog catalog;
    private final Lineup lineup;
    private final Declarations declared;
    private final List<RuleText> rules;
    private final Map<String, String> ordinary = new HashMap<>();
    private final Map<String, Declaration.OfInput> inputs = new TreeMap<>();

    Variations(Catalog catalog, Lineup lineup, DroolsRulebook rulebook) {
        this.catalog = catalog;
        this.lineup = lineup;
        this.declared = lineup.leaves().declarations();
        this.rules = rulebook.rules().stream()
                .map(RuleText::of)
                .filter(rule -> rule.appliesTo(lineup.option()))
                .toList();
        inputs.putAll(declared.inputs());
        inputs.putAll(Declarations.BUILT_IN);
        // The situation itself says whether the account closes.
        inputs.remove("closedOn");
    }

    /** The value to give an input that a rule asks for; null if it is no input, or has a default. */
    @Nullable
    String usual(String name, Situation situation) {
        Declaration.OfInput input = inputs.get(name);
        if (input == null || input.fallback() != null) {
            return null;
        }
        return input.examples().isEmpty() && input.form().type() == ValueForm.Type.DATE
                ? situation.usualInstallation().toString()
                : ordinary.computeIfAbsent(name, unused -> values(name, input).get(0));
    }

    /** Each other choice of each reading that the rules mention. */
    List<UnaryOperator<Situation>> readings() {
        List<UnaryOperator<Situation>> all = new ArrayList<>();
        for (Interpretation reading : catalog.interpretations().values()) {
            if (isMentioned(reading.id())) {
                reading.choices().keySet().stream()
                        .filter(choice ->
                                !choice.equals(lineup.leaves().defaults().get(reading.id())))
                        .forEach(choice -> all.add(situation -> situation.reading(reading.id(), choice)));
            }
        }
        return all;
    }

    /** Each value of each input that has few: a choice, a flag or a text. */
    List<UnaryOperator<Situation>> choices() {
        return valuesOf(EnumSet.of(ValueForm.Type.CHOICE, ValueForm.Type.FLAG, ValueForm.Type.TEXT));
    }

    /** Numbers and dates: the examples, and those on and beside each figure that a rule sets them against. */
    List<UnaryOperator<Situation>> amounts() {
        return valuesOf(EnumSet.of(ValueForm.Type.NUMBER, ValueForm.Type.DATE));
    }

    /** Each input left out. */
    List<UnaryOperator<Situation>> omissions() {
        return inputs.keySet().stream()
                .filter(name -> isMentioned(name) || name.equals("installedOn"))
                .map(name -> giving(name, Situation.LEFT_OUT))
                .toList();
    }

    /** Other days to bill: in each set of hours, across each date figure, and at the end of each term. */
    List<UnaryOperator<Situation>> days() {
        List<UnaryOperator<Situation>> all = new ArrayList<>();
        declared.hours().values().stream()
                .map(Declaration.OfHours::firstDay)
                .distinct()
                .forEach(day -> all.add(
                        situation -> situation.from(day.atYear(situation.start().getYear()))));
        for (LeafFigure figure : lineup.leaves().figures().values()) {
            LocalDate date = figure.date();
            if (date != null && (together(figure.name(), "BillingPeriod") || together(figure.name(), "day"))) {
                SIDES.forEach(side -> all.add(situation -> situation.from(date.plusDays(side))));
            }
        }
        inputs.forEach((name, input) -> {
            if (input.form().type() == ValueForm.Type.DATE) {
                terms(name)
                        .forEach(months -> IntStream.of(0, 1, 3)
                                .forEach(thirds -> all.add(situation -> situation.given(
                                        name,
                                        situation
                                                .day(situation.periods() * thirds / 3)
                                                .minusMonths(months)
                                                .toString()))));
            }
        });
        return all;
    }

    /** What else a request may bring, as far as the leaves declare it or the utility holds it. */
    List<UnaryOperator<Situation>> circumstances() {
        List<UnaryOperator<Situation>> all = new ArrayList<>();
        Map.of(
                        Trait.HELD_STATEMENTS,
                        !declared.statements().isEmpty(),
                        Trait.CALM,
                        !declared.events().isEmpty(),
                        Trait.NEGATIVE_PRICES,
                        !declared.prices().isEmpty(),
                        Trait.MONTH_LONG,
                        declared.month() != null)
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(trait -> all.add(situation -> situation.with(trait)));
        for (ServiceSchedule schedule : schedules()) {
            LocalDate end = ScheduleCheck.end(schedule);
            all.add(situation -> situation
                    .with(Trait.HELD_RATES)
                    .given("serviceClass", schedule.serviceClass())
                    .from(end.isAfter(situation.day(situation.periods())) ? situation.start() : end.minusWeeks(1)));
        }
        return all;
    }

    /** What may happen in a group whose satellites have banks of their own. */
    static List<UnaryOperator<Situation>> ofOwnBanks() {
        return Stream.of(Trait.DISBURSING, Trait.SATELLITE_CLOSES, Trait.SATELLITE_LEAVES)
                .<UnaryOperator<Situation>>map(trait -> situation -> situation.with(trait))
                .toList();
    }

    private List<UnaryOperator<Situation>> valuesOf(Set<ValueForm.Type> types) {
        List<UnaryOperator<Situation>> all = new ArrayList<>();
        inputs.forEach((name, input) -> {
            if (types.contains(input.form().type())
                    && (isMentioned(name)
                            || !Declarations.BUILT_IN.containsKey(name)
                            || !figuresFor(name, input.form()).isEmpty())) {
                values(name, input).stream()
                        .filter(value -> !value.equals(input.fallback()))
                        .forEach(value -> all.add(giving(name, value)));
            }
        });
        return all;
    }

    /** The most ordinary comes first. */
    private List<String> values(String name, Declaration.OfInput input) {
        ValueForm form = input.form();
        Stream<String> found =
                switch (form.type()) {
                    case CHOICE -> form.choices().keySet().stream();
                    case FLAG -> Stream.of("false", "true");
                    case TEXT -> texts(name);
                    case NUMBER -> numbers(name, form);
                    case DATE ->
                        figuresFor(name, form).stream()
                                .map(LeafFigure::date)
                                .filter(Objects::nonNull)
                                .flatMap(date -> SIDES.stream()
                                        .map(side -> date.plusDays(side).toString()));
                };
        return Stream.concat(input.examples().stream(), found).distinct().toList();
    }

    private Stream<String> texts(String name) {
        Stream<String> compared = rules.stream()
                .flatMap(rule -> rule.quoted().stream())
                .filter(quoted -> quoted.compared()
                        && (quoted.word().equals(name)
                                || (quoted.word().equals("text")
                                        && quoted.of().names().contains(name))))
                .map(RuleText.Quoted::text)
                .filter(text -> !text.isEmpty());
        Stream<String> held =
                name.equals("serviceClass") ? schedules().stream().map(ServiceSchedule::serviceClass) : Stream.of();
        return Stream.of(held, compared, Stream.of("other")).flatMap(texts -> texts);
    }

    private Stream<String> numbers(String name, ValueForm form) {
        Stream<BigDecimal> beside = figuresFor(name, form).stream()
                .map(figure -> Objects.requireNonNull(figure.number())
                        .movePointLeft(hundredths(figure.unit()) - hundredths(form.unit())))
                .flatMap(number -> SIDES.stream().map(side -> number.add(NEAR.multiply(BigDecimal.valueOf(side)))));
        BigDecimal least = Objects.requireNonNullElse(form.least(), BigDecimal.ZERO);
        BigDecimal most = form.most();
        BigDecimal ordinary =
                most == null ? least.add(BigDecimal.ONE) : least.add(most).multiply(new BigDecimal("0.5"));
        return Stream.of(Stream.of(ordinary, least), Stream.ofNullable(most), beside)
                .flatMap(numbers -> numbers)
                .filter(number -> number.compareTo(least) >= 0 && (most == null || number.compareTo(most) <= 0))
                .map(number -> number.stripTrailingZeros().toPlainString());
    }

    /** Those of the input's unit that some rule names beside it. Rules also read the built-in inputs by other words. */
    private List<LeafFigure> figuresFor(String name, ValueForm form) {
        return lineup.leaves().figures().values().stream()
                .filter(figure -> figure.date() == null
                        ? form.type() == ValueForm.Type.NUMBER
                                && Dimension.of(figure.unit()).equals(Dimension.of(form.unit()))
                        : form.type() == ValueForm.Type.DATE)
                .filter(figure -> together(figure.name(), name)
                        || (name.equals("installedOn") && together(figure.name(), "installedAfter"))
                        || (name.equals("ratedKw") && isMentioned(figure.name())))
                .toList();
    }

    /** In months, each span of time that may run from a date input. */
    private List<Integer> terms(String name) {
        return lineup.leaves().figures().values().stream()
                .filter(figure -> figure.number() != null
                        && SPANS.contains(Dimension.of(figure.unit()))
                        && (name.equals("installedOn") || together(figure.name(), name)))
                .map(figure -> Objects.requireNonNull(figure.number())
                                .min(BigDecimal.valueOf(LONGEST_TERM))
                                .intValue()
                        * (Dimension.of(figure.unit()).equals(Dimension.YEARS) ? 12 : 1))
                .filter(months -> months > 0 && months <= LONGEST_TERM)
                .distinct()
                .toList();
    }

    private List<ServiceSchedule> schedules() {
        return catalog.schedules().stream()
                .filter(held -> held.equals(catalog.schedule(lineup.utility(), held.serviceClass(), null)))
                .toList();
    }

    private boolean isMentioned(String word) {
        return together(word, word);
    }

    private boolean together(String word, String other) {
        return rules.stream().anyMatch(rule -> rule.mentions(word) && rule.mentions(other));
    }

    private static int hundredths(String unit) {
        return unit.equals(Dimension.PERCENT) ? 2 : 0;
    }

    private static UnaryOperator<Situation> giving(String name, String value) {
        return situation -> situation.given(name, value);
    }
}
