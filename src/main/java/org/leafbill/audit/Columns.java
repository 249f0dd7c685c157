package org.leafbill.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Pocket;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Header;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.rates.RateSchedule;

/** What each column of a billed file holds, told from its heading. */
final class Columns {
    private static final String BALANCE = "(closing|ending|carried|net)?(credit|balance|creditbalance|bank|banked)"
            + "(carried|left|forward|carriedforward)?";

    /** A meaning, and the headings that have it once their time period and unit are taken out. */
    enum Meaning {
        FROM("from", "(period|service|billing|bill|read)?(from|start)(date)?"),
        TO("to", "(period|service|billing|bill|read)?(to|end)(date)?"),
        BILLED_ON("billedOn", "billedon|bill(ing)?date"),
        ACCOUNT("account", "account(id|no|number)?"),
        DELIVERED("deliveredKwh", "(energy)?(delivered|imports?|imported)"),
        RECEIVED("receivedKwh", "(energy)?(received|exports?|exported)"),
        DEMAND("demandKw", "(billed)?demand"),
        AMOUNT("amount", "(total)?(amount(billed|due)?|bill(ed)?amount|billed)|totaldue"),
        AVOIDED_COST(Pocket.AVOIDED_COST, "(" + BALANCE + ")?avoidedcost(" + BALANCE + ")?"),
        REMAINING_CHARGES(Pocket.REMAINING_CHARGES, "(" + BALANCE + ")?remainingcharges(" + BALANCE + ")?"),
        CLOSING("closing", BALANCE + "|closing|carried");

        private final String field;
        private final Pattern headings;

        Meaning(String field, String headings) {
            this.field = field;
            this.headings = Pattern.compile(headings);
        }

        String field() {
            return field;
        }

        boolean isBalance() {
            return this == AVOIDED_COST || this == REMAINING_CHARGES || this == CLOSING;
        }
    }

    /** A column, counted from 0, and the balance that it holds if it holds one. */
    record Column(
            int index,
            String heading,
            Meaning meaning,
            @Nullable String timePeriod,
            @Nullable Pocket pocket) {
        String inWords() {
            return "Column " + (index + 1) + ", " + Spelling.quote(heading);
        }
    }

    private static final Pattern UNIT = Pattern.compile("kwh|kw|dollars|usd");

    private final Upload file;
    private final Header header;
    private final RateSchedule rates;
    private final List<Column> found = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();

    Columns(Upload file, RateSchedule rates) {
        this.file = file;
        this.rates = rates;
        this.header = Header.find(file, row -> has(row, Meaning.FROM) && has(row, Meaning.TO))
                .orElseThrow(() -> file.refusal(
                        0,
                        "No row of headings was found. It needs From, To, the reads, Amount billed and a closing "
                                + "balance."));
        for (int i = 0; i < header.names().size(); i++) {
            add(i);
        }
        if (of(Meaning.AMOUNT).isEmpty()) {
            throw refusal("There is no column for the amount. Head one \"Amount billed\".");
        }
        if (balances().isEmpty()) {
            throw refusal("There is no column for the credit left. Head one \"Closing kWh\" or \"Closing dollars\".");
        }
    }

    Header header() {
        return header;
    }

    List<Column> of(Meaning meaning) {
        return found.stream().filter(column -> column.meaning() == meaning).toList();
    }

    List<Column> balances() {
        return found.stream().filter(column -> column.pocket() != null).toList();
    }

    List<String> ignored() {
        return ignored;
    }

    Refusal refusal(String detail) {
        return file.refusal(header.row().line(), detail);
    }

    private static boolean has(Header row, Meaning meaning) {
        return row.names().stream().anyMatch(meaning.headings.asMatchPredicate());
    }

    private void add(int index) {
        String heading = header.row().cell(index);
        String name = UNIT.matcher(header.names().get(index)).replaceAll("");
        for (Meaning meaning : Meaning.values()) {
            if (meaning.headings.matcher(name).matches()) {
                keep(new Column(index, heading, meaning, null, null));
                return;
            }
            for (String timePeriod : timePeriods(meaning)) {
                String plain = Header.normal(timePeriod);
                if (Stream.of(plain, "on" + plain, plain.replaceFirst("^on", ""))
                        .anyMatch(spelling -> meaning.headings
                                .matcher(name.replace(spelling, ""))
                                .matches())) {
                    keep(new Column(index, heading, meaning, timePeriod, null));
                    return;
                }
            }
        }
        if (!heading.isEmpty()) {
            ignored.add(Spelling.printable(heading));
        }
    }

    private List<String> timePeriods(Meaning meaning) {
        return switch (meaning) {
            case DELIVERED, RECEIVED, CLOSING -> rates.timePeriods().names();
            case DEMAND -> rates.demandPeriods().names();
            default -> List.of();
        };
    }

    private void keep(Column column) {
        Pocket pocket = column.meaning().isBalance() ? pocket(column) : null;
        for (Column other : of(column.meaning())) {
            if (pocket != null
                    ? pocket.equals(other.pocket())
                    : column.timePeriod() == null
                            || other.timePeriod() == null
                            || column.timePeriod().equals(other.timePeriod())) {
                throw refusal(
                        column.inWords() + ", gives what column " + (other.index() + 1) + " already does. Remove one.");
            }
        }
        found.add(new Column(column.index(), column.heading(), column.meaning(), column.timePeriod(), pocket));
    }

    private Pocket pocket(Column column) {
        if (column.meaning() != Meaning.CLOSING) {
            return Pocket.of(column.meaning().field());
        }
        String heading = column.heading().toLowerCase(Locale.ROOT);
        boolean dollars = Stream.of("$", "dollars", "usd").anyMatch(heading::contains);
        List<String> names = rates.timePeriods().names();
        if (column.timePeriod() != null) {
            if (dollars) {
                throw refusal(column.inWords() + ": dollar credit is not kept by time period. Give one total.");
            }
            return Pocket.kwh(column.timePeriod());
        }
        if (dollars == heading.contains("kwh")) {
            throw refusal(column.inWords() + ", must say whether it is in kWh or in dollars.");
        }
        if (!dollars && names.size() > 1) {
            throw refusal(column.inWords() + ": these rates have time periods, so give a closing balance for each of "
                    + Words.all(names) + ".");
        }
        return dollars ? Pocket.of(Pocket.DOLLARS) : Pocket.kwh(names.get(0));
    }
}
