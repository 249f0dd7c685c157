package org.leafbill.formats.request;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Header;
import org.leafbill.formats.table.Row;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Spelling;

/** What each column of a sheet of account-months holds, told from its heading. */
final class AccountColumns {
    /** How a cell is read. */
    enum Kind {
        ID,
        BOUND,
        DATE,
        DAY_OF_YEAR,
        KWH,
        KW,
        WORD,
        TEXT,
        DECLARED
    }

    /** A field of a request, and the headings that stand for it. */
    enum Content {
        ACCOUNT("account", Kind.ID, "(account|acct)(id|no|number)?"),
        FROM("from", Kind.BOUND, "(period|service|billing|bill|read)?(from|start)(date)?"),
        TO("to", Kind.BOUND, "(period|service|billing|bill|read)?(to|end)(date)?"),
        BILLED_ON("billedOn", Kind.DATE, "billedon|bill(ing)?date"),
        DELIVERED("deliveredKwh", Kind.KWH, "delivered|imports?|imported"),
        RECEIVED("receivedKwh", Kind.KWH, "received|exports?|exported"),
        GENERATED("generatedKwh", Kind.KWH, "generated|generation"),
        DEMAND("demandKw", Kind.KW, "demand"),
        PERIOD_INPUT("attributes", Kind.DECLARED, ""),
        UTILITY("utility", Kind.WORD, "utility"),
        OPTION("option", Kind.WORD, "option"),
        SERVICE_CLASS("serviceClass", Kind.TEXT, "serviceclass(ification)?"),
        SUPPLY("supply", Kind.WORD, "supply"),
        INSTALLED_ON("installedOn", Kind.DATE, "installedon"),
        CLOSED_ON("closedOn", Kind.DATE, "closedon"),
        YEAR_END_ON("yearEndOn", Kind.DAY_OF_YEAR, "yearendon"),
        RATED("ratedKw", Kind.KW, "ratedkw"),
        ACCOUNT_INPUT("attributes", Kind.DECLARED, "");

        private final String field;
        private final Kind kind;
        private final Pattern headings;

        Content(String field, Kind kind, String headings) {
            this.field = field;
            this.kind = kind;
            this.headings = Pattern.compile(headings);
        }

        String field() {
            return field;
        }

        Kind kind() {
            return kind;
        }

        boolean isOfPeriod() {
            return compareTo(FROM) >= 0 && compareTo(PERIOD_INPUT) <= 0;
        }

        private boolean isHeaded(String name) {
            return !name.isEmpty() && headings.matcher(name).matches();
        }
    }

    /** A column, counted from 0. Its {@code part} is a time period, or the name of a declared input. */
    record AccountColumn(
            int index,
            String heading,
            Content content,
            @Nullable String part) {
        /** Where its cells go, within a period or an account. */
        String pointer() {
            return "/" + content.field()
                    + (part == null ? "" : "/" + part.replace("~", "~0").replace("/", "~1"));
        }

        String inWords() {
            return "Column " + (index + 1) + ", " + Spelling.quote(heading);
        }
    }

    private static final List<Content> READS =
            List.of(Content.DELIVERED, Content.RECEIVED, Content.GENERATED, Content.DEMAND);
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?<![kKmM])(?=\\p{Lu})|(?<=[kK][wW]h)(?=\\p{Lu})");
    private static final Pattern UNIT = Pattern.compile("[kmg]?(w|va|var)h?");
    private static final Set<String> FILLERS = Set.of("energy", "total", "billed", "max", "maximum");

    private final List<AccountColumn> columns = new ArrayList<>();

    /** Refuses, naming every heading that is unknown or that repeats another. */
    AccountColumns(Upload upload, Row headings, Collection<String> periodInputs, Collection<String> accountInputs) {
        Faults faults = new Faults();
        List<String> known = Stream.of(
                        Stream.of(Content.values())
                                .filter(content -> content.kind() != Kind.DECLARED)
                                .map(Content::field),
                        periodInputs.stream(),
                        accountInputs.stream())
                .flatMap(names -> names)
                .toList();
        for (int index = 0; index < headings.cells().size(); index++) {
            String heading = headings.cell(index);
            AccountColumn column = column(index, heading, periodInputs, accountInputs);
            if (column != null) {
                columns.stream()
                        .filter(other -> other.content() == column.content())
                        .filter(other -> Objects.equals(other.part(), column.part()))
                        .findFirst()
                        .ifPresent(other -> faults.add(fault(
                                upload,
                                headings,
                                column.inWords() + ", gives what column " + (other.index() + 1)
                                        + " already does. Remove one.")));
                columns.add(column);
            } else if (!heading.isEmpty()) {
                faults.add(fault(
                        upload,
                        headings,
                        "Column " + (index + 1) + ", " + Spelling.quote(heading)
                                + ", is not known. Remove it or head it with a field's name."
                                + Spelling.suggest(heading, known)));
            }
        }
        if (of(Content.DELIVERED).isEmpty()) {
            faults.add(fault(upload, headings, "There is no column for the kWh delivered. Head one delivered_kwh."));
        }
        faults.refuseIfAny();
    }

    /** Whether the row names an account, a start and an end. */
    static boolean areHeadedBy(Row row) {
        if (row.cells().stream().noneMatch(cell -> cell.toLowerCase(Locale.ROOT).contains("acc"))) {
            return false;
        }
        List<String> names = new Header(row).names();
        return Stream.of(Content.ACCOUNT, Content.FROM, Content.TO)
                .allMatch(content -> names.stream().anyMatch(content::isHeaded));
    }

    /** A fault on a row. Rows are numbered afresh on each sheet, so any sheet but the first is named. */
    static Fault fault(Upload upload, Row row, String detail) {
        return Fault.in(upload.name(), row.line(), (row.sheet() > 1 ? "Sheet " + row.sheet() + ". " : "") + detail);
    }

    List<AccountColumn> all() {
        return columns;
    }

    List<AccountColumn> of(Content content) {
        return columns.stream().filter(column -> column.content() == content).toList();
    }

    private static @Nullable AccountColumn column(
            int index, String heading, Collection<String> periodInputs, Collection<String> accountInputs) {
        String name = Header.normal(heading);
        for (Content content : Content.values()) {
            if (content.isHeaded(name)) {
                return new AccountColumn(index, heading, content, null);
            }
        }
        for (Content content : List.of(Content.PERIOD_INPUT, Content.ACCOUNT_INPUT)) {
            for (String input : content == Content.PERIOD_INPUT ? periodInputs : accountInputs) {
                if (Header.normal(input).equals(name)) {
                    return new AccountColumn(index, heading, content, input);
                }
            }
        }
        return READS.stream()
                .map(content -> read(index, heading, content))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** "Delivered kWh (On Peak)" is the time period on-peak. "deliveredKwh.OnPeak" keeps the name as it is written. */
    private static @Nullable AccountColumn read(int index, String heading, Content content) {
        String exact = content.field() + ".";
        if (heading.startsWith(exact) && heading.length() > exact.length()) {
            return new AccountColumn(index, heading, content, heading.substring(exact.length()));
        }
        List<String> words = new ArrayList<>(BETWEEN_WORDS
                .splitAsStream(heading)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
        String unit = content.kind() == Kind.KW ? "kw" : "kwh";
        if (!words.removeIf(content::isHeaded) && !words.remove(Header.normal(content.field()))) {
            return null;
        }
        words.removeIf(word -> word.isEmpty() || word.equals(unit) || FILLERS.contains(word));
        return words.stream().anyMatch(UNIT.asMatchPredicate())
                ? null
                : new AccountColumn(index, heading, content, words.isEmpty() ? null : String.join("-", words));
    }
}
