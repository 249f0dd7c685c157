package org.leafbill.study;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.credit.Carried;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.portfolio.Portfolio;
import org.leafbill.revise.Proposal;
import org.leafbill.revise.RevisionPair;
import org.leafbill.tariff.GeneralRules;

/**
 * What one request comes to under both revisions. It has no accounts if it is out of scope or was refused.
 *
 * @param accounts the totals of each account that the request bills
 * @param revenue its share of the revenue by class and by charge
 */
public record ImpactLine(
        List<Impact.Totals> accounts,
        List<Impact.Mover> movers,
        List<Impact.Difference> differences,
        Impact.@Nullable NotCompared refused,
        @JsonIgnore RevenueSum revenue) {
    static final BigDecimal NO_DOLLARS = BigDecimal.valueOf(0, 2);

    private static final String NO_CLASS = "(none given)";

    public ImpactLine(
            List<Impact.Totals> accounts,
            List<Impact.Mover> movers,
            List<Impact.Difference> differences,
            Impact.@Nullable NotCompared refused) {
        this(accounts, movers, differences, refused, new RevenueSum());
    }

    public static ImpactLine of(Portfolio.Request line, Calculator calculator, RevisionPair pair) {
        return of(line, calculator, Proposal.of(pair));
    }

    public static ImpactLine of(Portfolio.Request line, Calculator calculator, Proposal proposal) {
        Node document;
        try {
            document = line.document().get();
        } catch (Refusal unreadable) {
            return refused(line, line.account(), Impact.NotCompared.BOTH, unreadable.faults());
        }
        Field request = Field.root(document, new Faults());
        Field account = request.get("account");
        ProposalBills bills = new ProposalBills(calculator, proposal, document);
        if (!bills.inScope()) {
            return new ImpactLine(List.of(), List.of(), List.of(), null);
        }
        List<Bills> answers = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        String refusedUnder = "";
        for (String side : List.of("from", "to")) {
            try {
                answers.add(bills.bill(side.equals("from") ? Proposal.Stage.PRESENT : Proposal.Stage.PROPOSED));
            } catch (Refusal refusal) {
                faults.addAll(refusal.faults());
                refusedUnder = refusedUnder.isEmpty() ? side : Impact.NotCompared.BOTH;
            }
        }
        return refusedUnder.isEmpty()
                ? compared(line.line(), request, answers.get(0), answers.get(1))
                : refused(line, account.get("id").name(), refusedUnder, faults);
    }

    private static ImpactLine refused(
            Portfolio.Request line, @Nullable String account, String under, List<Fault> faults) {
        List<Fault> errors = line.placed(faults);
        return new ImpactLine(
                List.of(), List.of(), List.of(), new Impact.NotCompared(line.lineOf(errors), account, under, errors));
    }

    private static ImpactLine compared(long line, Field request, Bills from, Bills to) {
        Map<String, String> classes = serviceClasses(request);
        Map<List<String>, Integer> places = new HashMap<>();
        for (int i = 0; i < from.bills().size(); i++) {
            places.put(key(from.bills().get(i)), i);
        }
        Map<String, ImpactSum> sums = new LinkedHashMap<>();
        classes.forEach((id, serviceClass) -> sums.put(id, new ImpactSum(serviceClass, 1)));
        Map<String, Impact.Parting> firstPartings = new HashMap<>();
        List<Impact.Difference> differences = new ArrayList<>();
        RevenueSum revenue = new RevenueSum();
        Set<String> counted = new HashSet<>();
        String utility =
                Objects.requireNonNull(request.get("account").get("utility").name());
        boolean generates = !GeneralRules.NO_GENERATOR.equals(
                request.get("account").get("option").name());
        Impact.Parting carriedOver = null;
        for (Bill is : to.bills()) {
            Bill was = from.bills().get(Objects.requireNonNull(places.get(key(is))));
            revenue.add(
                    utility,
                    classes.getOrDefault(is.account(), NO_CLASS),
                    generates,
                    counted.add(is.account()),
                    was,
                    is);
            BigDecimal due = is.amountDue().subtract(was.amountDue());
            BigDecimal paid = paidOut(is).subtract(paidOut(was));
            Objects.requireNonNull(sums.get(is.account())).addBill(was.amountDue(), is.amountDue(), paid);
            boolean differs =
                    due.signum() != 0 || paid.signum() != 0 || !was.carried().sameBalances(is.carried());
            boolean carriesOver = !was.carried().equals(is.carried());
            Impact.Parting parting =
                    carriedOver == null && (differs || carriesOver) ? ImpactTrace.parting(was, is) : carriedOver;
            if (differs) {
                firstPartings.putIfAbsent(is.account(), parting);
                differences.add(new Impact.Difference(
                        line,
                        is.account(),
                        classes.getOrDefault(is.account(), NO_CLASS),
                        is.from(),
                        is.to(),
                        was.amountDue(),
                        is.amountDue(),
                        due,
                        paid,
                        creditChange(was.carried(), is.carried()),
                        parting));
            }
            carriedOver = carriesOver ? parting : null;
        }
        String host = classes.keySet().iterator().next();
        Objects.requireNonNull(sums.get(host)).addCredit(creditChange(from.closing(), to.closing()));
        if (!from.closing().sameBalances(to.closing())) {
            firstPartings.putIfAbsent(host, carriedOver);
        }
        List<Impact.Totals> accounts = new ArrayList<>();
        List<Impact.Mover> movers = new ArrayList<>();
        sums.forEach((id, sum) -> {
            Impact.Totals totals = sum.totals();
            accounts.add(totals);
            movers.add(new Impact.Mover(
                    line,
                    id,
                    totals.serviceClass(),
                    totals.amountDueTo().subtract(totals.amountDueFrom()),
                    totals.paidOutChange(),
                    totals.closingCreditChange(),
                    firstPartings.get(id)));
        });
        return new ImpactLine(accounts, movers, differences, null, revenue);
    }

    /** By account id, the host first. */
    private static Map<String, String> serviceClasses(Field request) {
        Map<String, String> classes = new LinkedHashMap<>();
        for (Field owner : ProposalBills.owners(request)) {
            Field account = owner.get("account");
            classes.put(
                    Objects.requireNonNull(account.get("id").name()),
                    Objects.requireNonNullElse(account.get("serviceClass").name(), NO_CLASS));
        }
        return classes;
    }

    private static List<String> key(Bill bill) {
        return List.of(bill.account(), bill.from(), bill.to());
    }

    private static BigDecimal paidOut(Bill bill) {
        return Objects.requireNonNullElse(bill.paidOut(), NO_DOLLARS);
    }

    /** By unit, leaving out those that do not change. */
    private static Map<String, BigDecimal> creditChange(Carried from, Carried to) {
        Map<String, BigDecimal> change = new TreeMap<>();
        to.balances().forEach((pocket, amount) -> change.merge(pocket.kind(), amount, BigDecimal::add));
        from.balances().forEach((pocket, amount) -> change.merge(pocket.kind(), amount.negate(), BigDecimal::add));
        change.values().removeIf(amount -> amount.signum() == 0);
        return change;
    }
}
