package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.CarriedReader;
import org.leafbill.input.Dates;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.usage.Period;
import org.leafbill.usage.Prices;
import org.leafbill.usage.Usage;
import org.leafbill.usage.UsageReader;

/**
 * Reads a bill request. It gives a request whenever one can be tried, faults or not, so that the rules add their own
 * faults to the same list; the caller refuses if that list is not empty at the end.
 */
public final class RequestReader {
    private final Field root;
    private final RuleChoice rules;
    private final @Nullable AccountDetails account;
    private final RatesChoice schedules;
    private final Workload workload;
    private long bills;
    private long lines;
    private long noticePairs;

    private RequestReader(Field root, Catalog catalog, @Nullable LeafRevision named, Workload workload) {
        this.root = root;
        this.workload = workload;
        this.account = AccountReader.read(root.get("account"), catalog);
        this.rules = RuleChoice.read(root.get("rules"), catalog, account, named);
        this.schedules = new RatesChoice(rules.catalog(), root.get("rules").get("schedules"));
    }

    /** The request, or null if it is too broken to try. With {@code named}, that revision governs every period. */
    public static @Nullable BillRequest read(
            Node document, Catalog catalog, @Nullable LeafRevision named, Workload workload, Faults faults) {
        Field root = Field.root(document, faults).required();
        boolean readable = root.object(
                "account",
                "rates",
                "periods",
                "intervals",
                "prices",
                "notices",
                "opening",
                "interpretations",
                "remote",
                "rules",
                "whyNot");
        return readable ? new RequestReader(root, catalog, named, workload).request() : null;
    }

    private @Nullable BillRequest request() {
        RatesChoice.Found rates = schedules.of(root, account);
        Customer host = customer(root, account, rates, null, null);
        BillRequest.Group remote =
                group(root.get("remote"), host == null ? null : host.usage().prices());
        Carried opening = CarriedReader.read(
                root.get("opening"), rates == null ? null : rates.rates().timePeriods());
        Map<String, String> chosen = RuleChoice.interpretations(root.get("interpretations"), rules.catalog());
        boolean whyNot = root.get("whyNot").flagOr(false);
        if (bills == 0
                && root.get("periods").node() instanceof Node.Items list
                && list.items().isEmpty()) {
            root.get("periods").fault("There are no periods to bill. Give at least one.");
        }
        if (host == null || (remote == null && root.get("remote").present())) {
            return null;
        }
        return new BillRequest(host, remote, opening, chosen, rules, whyNot);
    }

    private @Nullable Customer customer(
            Field owner,
            @Nullable AccountDetails details,
            RatesChoice.@Nullable Found found,
            @Nullable Prices hostPrices,
            @Nullable BigDecimal share) {
        RateSchedule rates = found == null ? null : found.rates();
        UsageReader reader = new UsageReader(owner, rates, !owner.pointer().isEmpty());
        Usage usage = reader.read(hostPrices);
        count(reader.periods().size(), rates);
        List<Notice> notices = Notice.read(owner.get("notices"));
        noticePairs += (long) notices.size() * reader.periods().size();
        if (noticePairs > Limits.NOTICE_PAIRS) {
            throw Refusal.tooLarge(owner.get("notices").pointer(), "for notices times periods", Limits.NOTICE_PAIRS);
        }
        for (Period period : reader.periods()) {
            if (account != null && rules.on(period.lastDay(), account) == null) {
                owner.faults().add(period.pointer(), rules.noneOn(period.lastDay(), account));
            }
        }
        LocalDate closedOn = details == null ? null : details.closedOn();
        if (closedOn != null
                && reader.periods().stream()
                        .anyMatch(period -> Dates.dayOf(period.to()).isAfter(closedOn))) {
            owner.get("account")
                    .get("closedOn")
                    .fault("The account closes on " + closedOn + ", but its periods run past that day. "
                            + "The final period must end on it.");
        }
        return details == null || found == null || usage == null
                ? null
                : new Customer(owner.pointer(), details, found.rates(), found.schedule(), usage, share, notices);
    }

    private void count(int periods, @Nullable RateSchedule rates) {
        bills += periods;
        if (rates != null) {
            lines += (long) periods
                    * rates.charges().size()
                    * rates.timePeriods().names().size();
        }
        if (bills > Limits.BILLS) {
            throw Refusal.tooLarge("", "bills in one request", Limits.BILLS);
        }
        if (lines > Limits.LINES) {
            throw Refusal.tooLarge("", "charge lines in one request", Limits.LINES);
        }
        workload.grewTo(bills, lines);
    }

    private BillRequest.@Nullable Group group(Field remote, @Nullable Prices hostPrices) {
        if (!remote.object("crediting", "hostShare", "satellites")) {
            return null;
        }
        String crediting = remote.get("crediting").required().oneOf("monetary", "volumetric");
        BigDecimal hostShare = Objects.requireNonNullElse(fraction(remote.get("hostShare")), BigDecimal.ZERO);
        Field list = remote.get("satellites").required();
        List<Field> items = list.items(Limits.SATELLITES);
        boolean pooled = items.stream().noneMatch(item -> item.get("share").present());
        Set<String> ids = new HashSet<>(Set.of(account == null ? "" : account.id()));
        List<Customer> satellites = new ArrayList<>();
        BigDecimal shares = hostShare;
        for (Field item : items) {
            if (!item.object("account", "share", "rates", "periods", "intervals", "prices", "notices")) {
                continue;
            }
            AccountDetails details = AccountReader.satellite(item.get("account"), account);
            if (details != null && !ids.add(details.id())) {
                item.get("account")
                        .get("id")
                        .fault("Another account here has the id " + Spelling.quote(details.id()) + ".");
            }
            if (!pooled && !item.get("share").present()) {
                item.get("share").fault("Either every satellite has a share, or none has and they draw on one pool.");
            }
            BigDecimal share = fraction(item.get("share"));
            shares = share == null ? shares : shares.add(share);
            Customer satellite = customer(item, details, schedules.of(item, details), hostPrices, share);
            if (satellite != null) {
                satellites.add(satellite);
            }
        }
        if (shares.compareTo(BigDecimal.ONE) > 0) {
            list.fault("The shares, with the host's, add up to " + shares.toPlainString() + ". They may not exceed 1.");
        }
        return crediting == null ? null : new BillRequest.Group(crediting, hostShare, pooled, satellites);
    }

    private static @Nullable BigDecimal fraction(Field field) {
        BigDecimal value = field.amount();
        if (value != null && value.compareTo(BigDecimal.ONE) > 0) {
            field.fault("A share is a fraction from 0 to 1. Write 0.6 for 60%.");
            return null;
        }
        return value;
    }
}
