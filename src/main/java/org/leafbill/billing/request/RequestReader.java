package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.credit.Carried;
import org.leafbill.billing.credit.CarriedReader;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.usage.Prices;
import org.leafbill.usage.Usage;
import org.leafbill.usage.UsageReader;

/**
 * Reads a bill request. It gives a request whenever one can be tried, faults or not, so that the rules add their own
 * faults to the same list; the caller refuses if that list is not empty at the end.
 */
public final class RequestReader {
    private static final String[] FIELDS = fields(TermsReader.TERMS, "opening", "rules", "whyNot");
    private static final String[] SATELLITE_FIELDS = fields(TermsReader.SATELLITE_TERMS, "share", "leftOn");

    private final Field root;
    private final TermsReader terms;
    private final Workload workload;
    private long bills;
    private long lines;
    private long noticePairs;

    private RequestReader(Field root, TermsReader terms, Workload workload) {
        this.root = root;
        this.terms = terms;
        this.workload = workload;
    }

    /** The request, or null if it is too broken to try. With {@code named}, that revision governs every period. */
    public static @Nullable BillRequest read(
            Node document, Catalog catalog, @Nullable LeafRevision named, Workload workload, Faults faults) {
        Field root = Field.root(document, faults).required();
        return root.object(FIELDS)
                ? new RequestReader(root, new TermsReader(named, root, catalog), workload).request()
                : null;
    }

    private @Nullable BillRequest request() {
        TermsReader.Partial own = terms.hostSoFar();
        Customer host = customer(own, null);
        BillRequest.Group remote =
                group(own.details(), host == null ? null : host.usage().prices());
        RateSchedule rates = own.rates();
        Carried opening = CarriedReader.read(root.get("opening"), rates == null ? null : rates.timePeriods());
        Arrangement shared = terms.arrangement(null);
        if (bills == 0
                && root.get("periods").node() instanceof Node.Items list
                && list.items().isEmpty()) {
            root.get("periods").fault("There are no periods to bill. Give at least one.");
        }
        if (host == null
                || shared == null
                || (remote == null && root.get("remote").present())) {
            return null;
        }
        BillRequest request =
                new BillRequest(host, remote, opening, shared.interpretations(), shared.rules(), shared.whyNot());
        if (root.get("prices").present()) {
            terms.requireKnownPrices(
                    root,
                    request.customers().stream()
                            .flatMap(each -> HourlySeries.of(each.rates()).stream())
                            .collect(Collectors.toSet()));
        }
        return request;
    }

    private @Nullable Customer customer(TermsReader.Partial own, @Nullable Prices hostPrices) {
        Field owner = own.owner();
        UsageReader reader = terms.usageReader(owner, own.rates(), own.satellite());
        Usage usage = reader.read(hostPrices);
        count(reader.periods().size(), own.rates());
        List<Notice> notices = Notice.read(owner.get("notices"));
        noticePairs += (long) notices.size() * reader.periods().size();
        if (noticePairs > Limits.NOTICE_PAIRS) {
            throw Refusal.tooLarge(owner.get("notices").pointer(), "for notices times periods", Limits.NOTICE_PAIRS);
        }
        terms.requireBillable(owner, own.details(), reader.periods());
        Customer customer = own.customer();
        return customer == null || usage == null ? null : customer.with(usage, notices, terms.statements(owner));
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

    private BillRequest.@Nullable Group group(@Nullable AccountDetails host, @Nullable Prices hostPrices) {
        TermsReader.Sharing sharing = terms.sharing();
        if (!root.get("remote").isObject()) {
            return null;
        }
        Field list = root.get("remote").get("satellites").required();
        List<Field> items = list.items(Limits.SATELLITES);
        boolean ownBanks = terms.ownBanks();
        boolean pooled =
                !ownBanks && items.stream().noneMatch(item -> item.get("share").present());
        Set<String> ids = new HashSet<>(Set.of(host == null ? "" : host.id()));
        List<Customer> satellites = new ArrayList<>();
        Map<String, Membership> changing = new HashMap<>();
        NavigableMap<LocalDate, BigDecimal> shares =
                new TreeMap<>(Map.of(LocalDate.MIN, sharing == null ? BigDecimal.ZERO : sharing.hostShare()));
        for (Field item : items) {
            if (!item.object(SATELLITE_FIELDS)) {
                continue;
            }
            Membership membership = Membership.read(item);
            membership.addTo(shares);
            TermsReader.Partial own = terms.satelliteSoFar(item, pooled ? null : membership.shareOn(LocalDate.MIN));
            AccountDetails details = own.details();
            if (details != null && !ids.add(details.id())) {
                item.get("account")
                        .get("id")
                        .fault("Another account here has the id " + Spelling.quote(details.id()) + ".");
            }
            if (!pooled && !item.get("share").present()) {
                item.get("share")
                        .fault(
                                ownBanks
                                        ? "Under this option every satellite needs its share."
                                        : "Either every satellite has a share, or none has and they draw on one pool.");
            }
            Customer satellite = customer(own, hostPrices);
            if (satellite != null) {
                satellites.add(satellite);
                if (membership.changes()) {
                    changing.put(satellite.account().id(), requireFit(item, membership, satellite, ownBanks));
                }
            }
        }
        requireAtMostOne(list, shares);
        return sharing == null
                ? null
                : new BillRequest.Group(sharing.crediting(), sharing.hostShare(), pooled, satellites, changing);
    }

    private static Membership requireFit(Field item, Membership membership, Customer satellite, boolean ownBanks) {
        if (!ownBanks) {
            item.fault(
                    "Under this option a satellite's share cannot change within one request. Bill up to the change, and resume from what is carried.");
        }
        satellite.usage().periods().stream()
                .filter(period -> membership.hasLeft(period.firstDay()))
                .findFirst()
                .ifPresent(period -> item.faults()
                        .add(
                                period.pointer(),
                                "This account left its host on " + membership.leftOn()
                                        + ". Bill its later periods in a request of their own."));
        return membership;
    }

    private static void requireAtMostOne(Field list, NavigableMap<LocalDate, BigDecimal> changes) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<LocalDate, BigDecimal> change : changes.entrySet()) {
            sum = sum.add(change.getValue());
            if (sum.compareTo(BigDecimal.ONE) > 0) {
                list.fault("The shares, with the host's, add up to " + sum.toPlainString()
                        + (change.getKey().equals(LocalDate.MIN) ? "" : " from " + change.getKey())
                        + ". They may not exceed 1.");
                return;
            }
        }
    }

    private static String[] fields(List<String> terms, String... more) {
        return Stream.of(terms, TermsReader.READ, List.of(more))
                .flatMap(List::stream)
                .distinct()
                .toArray(String[]::new);
    }
}
