package org.leafbill.study;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.GeneralRules;
import org.leafbill.tariff.ServiceSchedule;

/**
 * The customer of a table of typical bills, who has no generator.
 *
 * @param kwh the levels of use in the month
 * @param kw the demand: one for all levels, one for each, or none
 * @param shares the part of the kWh that falls in each time period, where the class has several
 * @param inputs the account's declared inputs
 */
public record TypicalUse(
        YearMonth month,
        List<BigDecimal> kwh,
        List<BigDecimal> kw,
        Map<String, BigDecimal> shares,
        Map<String, String> inputs) {
    /** What every door calls its fields. */
    public static final List<String> NAMES = List.of("kwh", "month", "kw", "shares", "inputs");

    private static final int MOST_LEVELS = 200;
    private static final Pattern MONTH = Pattern.compile("[0-9]{4}-[0-9]{2}");
    private static final Pattern AMOUNT = Pattern.compile("(0|[1-9][0-9]{0,8})(\\.[0-9]{1,6})?|\\.[0-9]{1,6}");

    /** Reads the fields from their text, in which a blank is not given. Null if none is; refuses with every fault. */
    public static @Nullable TypicalUse read(Function<String, @Nullable String> text) {
        Map<String, Node> given = new LinkedHashMap<>();
        for (String name : NAMES) {
            String value = text.apply(name);
            if (value != null && !value.isBlank()) {
                given.put(name, new Node.Scalar(value.strip(), true, 0));
            }
        }
        if (given.isEmpty()) {
            return null;
        }
        Field root = Field.root(new Node.Fields(given, List.of(), 0), new Faults());
        LocalDate first = root.get("month")
                .required()
                .parsed(
                        month -> MONTH.matcher(month).matches() ? Dates.date(month + "-01") : null,
                        "is not a month. Write it like 2025-06.");
        List<BigDecimal> kwh = amounts(root.get("kwh").required());
        List<BigDecimal> kw = amounts(root.get("kw"));
        if (kw.size() > 1 && kw.size() != kwh.size()) {
            root.get("kw").fault("Give one demand for all the levels of kWh, or one for each.");
        }
        Map<String, BigDecimal> shares = new LinkedHashMap<>();
        pairs(root.get("shares"), "on-peak=0.3")
                .forEach((name, share) -> shares.put(name, amount(root.get("shares"), share)));
        if (!shares.isEmpty()
                && shares.values().stream()
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(BigDecimal.ONE)
                        != 0) {
            root.get("shares").fault("The shares must add up to 1. Write 0.3 for 30%.");
        }
        Map<String, String> inputs = pairs(root.get("inputs"), "name=value");
        root.faults().refuseIfAny();
        return new TypicalUse(YearMonth.from(Objects.requireNonNull(first)), kwh, kw, shares, inputs);
    }

    /** The same, where a table was asked for. */
    public static TypicalUse required(Function<String, @Nullable String> text) {
        TypicalUse use = read(text);
        if (use == null) {
            throw Refusal.invalid("/kwh", "Give the levels of kWh, such as 300,600, and the month, such as 2025-06.");
        }
        return use;
    }

    @Nullable
    BigDecimal demandAt(int level) {
        return kw.isEmpty() ? null : kw.get(kw.size() == 1 ? 0 : level);
    }

    /** The request for one level's bill. */
    Node request(ServiceSchedule schedule, int level) {
        Map<String, Object> account = new LinkedHashMap<>();
        account.put("id", "typical");
        account.put("utility", schedule.utility());
        account.put("option", GeneralRules.NO_GENERATOR);
        account.put("serviceClass", schedule.serviceClass());
        if (!inputs.isEmpty()) {
            account.put("attributes", inputs);
        }
        Map<String, BigDecimal> split = new LinkedHashMap<>();
        shares.forEach((name, share) -> split.put(name, share.multiply(kwh.get(level))));
        Map<String, Object> period = new LinkedHashMap<>();
        period.put("from", month.atDay(1));
        period.put("to", month.plusMonths(1).atDay(1));
        period.put("deliveredKwh", split.isEmpty() ? kwh.get(level) : split);
        Stream.ofNullable(demandAt(level)).forEach(demand -> period.put("demandKw", demand));
        return Json.node(Map.of("account", account, "periods", List.of(period)));
    }

    private static List<String> items(Field field) {
        String text = field.text();
        List<String> items = text == null
                ? List.of()
                : Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (items.size() > MOST_LEVELS) {
            throw Refusal.tooLarge(field.pointer(), "items in a list", MOST_LEVELS);
        }
        return items;
    }

    private static List<BigDecimal> amounts(Field field) {
        return items(field).stream().map(item -> amount(field, item)).toList();
    }

    private static BigDecimal amount(Field field, String text) {
        if (AMOUNT.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        field.fault(Spelling.quote(text)
                + " is not a plain number of zero or more. Commas part the items, so write 1000 for a thousand.");
        return BigDecimal.ZERO;
    }

    private static Map<String, String> pairs(Field field, String like) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String item : items(field)) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2) {
                field.fault(Spelling.quote(item) + " is not like " + like + ".");
            } else if (pairs.put(sides[0].strip(), sides[1].strip()) != null) {
                field.fault(Spelling.quote(sides[0]) + " is given more than once.");
            }
        }
        return pairs;
    }
}
