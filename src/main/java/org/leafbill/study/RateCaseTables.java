package org.leafbill.study;

import static org.leafbill.formats.table.Table.row;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.table.Table;
import org.leafbill.revise.RateChange;
import org.leafbill.revise.RevisionPair;

/** The tables of a rate case. None of them names an account. */
public final class RateCaseTables {
    private static final String SHIFT = "Present $,Proposed $,Change $,Change %";
    private static final Pattern FIGURE = Pattern.compile("-?[0-9]{1,20}(\\.[0-9]{1,20})?");
    private static final int RATE_PLACES = 6;

    private RateCaseTables() {}

    /** The workbook for a filing. */
    public static List<Table> filing(Impact impact) {
        List<Table> tables = new ArrayList<>(List.of(summary(impact)));
        tables.addAll(of(impact));
        tables.add(Table.of(
                "Accounts by change",
                List.of("Change over all of the account's bills", "Accounts"),
                impact.histogram(),
                bar -> row(bar.label(), bar.accounts())));
        tables.add(Basis.table(impact.revisions()));
        return tables;
    }

    /** A workbook of typical bills alone. */
    public static List<Table> of(TypicalBills bills) {
        List<List<@Nullable Object>> about = sides(bills.from(), bills.to(), bills.revisions());
        about.addAll(assumptions(bills));
        return List.of(
                typical(List.of(bills)),
                new Table("Summary", List.of("Item", "Value"), about),
                Basis.table(bills.revisions()));
    }

    /** A study's revenue, and its rate changes and typical bills if it has any. */
    static List<Table> of(Impact impact) {
        List<Table> tables = new ArrayList<>();
        if (!impact.rateChanges().isEmpty()) {
            tables.add(rateChanges(impact.rateChanges()));
        }
        tables.add(byClass(impact.revenue()));
        tables.add(byCharge(impact.revenue()));
        if (!impact.typicalBills().isEmpty()) {
            tables.add(typical(impact.typicalBills()));
        }
        return tables;
    }

    public static Table typical(List<TypicalBills> tables) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (TypicalBills bills : tables) {
            for (TypicalBills.Level level : bills.rows()) {
                rows.add(row(
                        bills.serviceClass() + (anyExample(bills.revisions()) ? " (EXAMPLE)" : ""),
                        YearMonth.parse(bills.month()).atDay(1),
                        level.kwh(),
                        level.kw(),
                        level.before(),
                        level.after(),
                        level.change(),
                        level.percent(),
                        level.delivery().cells(),
                        level.supply().cells(),
                        level.other().cells()));
            }
        }
        return new Table(
                "Typical bills",
                ImpactFormat.columns(
                        "Service class,Month from,kWh,kW",
                        SHIFT,
                        shift("Delivery"),
                        shift("Supply"),
                        shift("Taxes and other")),
                rows);
    }

    private static String shift(String part) {
        return Stream.of(SHIFT.split(",", -1))
                .map(column -> part + " " + column.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(","));
    }

    private static Table summary(Impact impact) {
        List<List<@Nullable Object>> rows = sides(impact.from(), impact.to(), impact.revisions());
        Revenue.Shift total =
                Revenue.Shift.of(impact.total().amountDueFrom(), impact.total().amountDueTo());
        rows.add(row("Present revenue $", total.before()));
        rows.add(row("Proposed revenue $", total.after()));
        rows.add(row("Change $", total.change()));
        rows.add(row("Change %", total.percent()));
        rows.add(row("Change in what is paid out $", impact.total().paidOutChange()));
        impact.total()
                .closingCreditChange()
                .forEach((unit, change) -> rows.add(row("Change in closing credit, " + unit, change)));
        rows.add(row("Accounts compared", impact.total().accounts()));
        rows.add(row("Left out: not touched by the proposal", impact.requests().outOfScope()));
        rows.add(row("Left out: refused on one side", impact.requests().refusedUnderOne()));
        rows.add(row("Left out: could not be billed", impact.requests().bad()));
        rows.add(row("Revenue", "The amounts due on the bills compared, after credit and with any taxes."));
        rows.add(row("Average rate", "A charge's revenue over its billing determinant, which is after netting."));
        impact.typicalBills().forEach(bills -> rows.addAll(assumptions(bills)));
        return new Table("Summary", List.of("Item", "Value"), rows);
    }

    private static List<List<@Nullable Object>> sides(RevisionPair.Side from, RevisionPair.Side to, List<Basis> basis) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        if (anyExample(basis)) {
            rows.add(row("EXAMPLE", "Some rates or rules here are made up. Revisions says which."));
        }
        rows.add(row("Present", from.label()));
        rows.add(row("Proposed", to.label()));
        if (basis.stream().anyMatch(each -> each.notice() != null)) {
            rows.add(row("Notices", "Revisions says what some of the figures lack."));
        }
        return rows;
    }

    private static boolean anyExample(List<Basis> revisions) {
        return revisions.stream().anyMatch(Basis::example);
    }

    private static List<List<@Nullable Object>> assumptions(TypicalBills bills) {
        String whose = "Typical bills, class " + bills.serviceClass();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(row(whose, "The calendar month " + bills.month() + ", with no generator and the utility's supply."));
        bills.shares().forEach((name, share) -> rows.add(row(whose + ", share of " + name, share)));
        bills.inputs().forEach((name, value) -> rows.add(row(whose + ", " + name, figure(value))));
        bills.warnings().forEach(warning -> rows.add(row(whose + ", note", warning.text())));
        return rows;
    }

    private static Table rateChanges(List<RateChange> changes) {
        return Table.of(
                "Rate changes",
                ImpactFormat.columns("Revision,Item,From,Up to,Present,Proposed"),
                changes,
                each -> row(
                        each.subject(),
                        each.item(),
                        each.from(),
                        each.to(),
                        figure(each.before()),
                        figure(each.after())));
    }

    private static @Nullable Object figure(@Nullable String text) {
        return text != null && FIGURE.matcher(text).matches() ? new BigDecimal(text) : text;
    }

    private static Table byClass(Revenue revenue) {
        return Table.of(
                "Revenue by class",
                ImpactFormat.columns(
                        "Utility,Service class,Customers,Accounts,Bills,Delivered kWh,Received kWh", SHIFT),
                revenue.byClass(),
                sum -> row(
                        sum.utility(),
                        sum.serviceClass(),
                        sum.customers().label(),
                        sum.accounts(),
                        sum.bills(),
                        sum.deliveredKwh(),
                        sum.receivedKwh(),
                        sum.revenue().cells()));
    }

    private static Table byCharge(Revenue revenue) {
        return Table.of(
                "Revenue by charge",
                ImpactFormat.columns(
                        "Utility,Service class,Customers,Charge,Time period,Block,Unit",
                        "Present determinant,Proposed determinant,Present average rate,Proposed average rate",
                        SHIFT),
                revenue.byCharge(),
                sum -> row(
                        sum.utility(),
                        sum.serviceClass(),
                        sum.customers().label(),
                        sum.code(),
                        sum.timePeriod(),
                        sum.block(),
                        sum.unit(),
                        sum.quantityBefore(),
                        sum.quantityAfter(),
                        rate(sum.revenue().before(), sum.quantityBefore()),
                        rate(sum.revenue().after(), sum.quantityAfter()),
                        sum.revenue().cells()));
    }

    private static @Nullable BigDecimal rate(BigDecimal amount, BigDecimal quantity) {
        return quantity.signum() == 0 ? null : amount.divide(quantity, RATE_PLACES, RoundingMode.HALF_UP);
    }
}
