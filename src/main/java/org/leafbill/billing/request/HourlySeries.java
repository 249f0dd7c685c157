package org.leafbill.billing.request;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.LeafSet;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.tariff.rates.RateSchedule;

/** Finds which price series an account's rates and rules read, before the request has any usage or prices. */
public final class HourlySeries {
    private final @Nullable AccountDetails host;
    private final RatesChoice schedules;
    private final Set<String> declared;

    public HourlySeries(Field request, Catalog catalog) {
        this.host = AccountReader.read(request.get("account"), catalog);
        RuleChoice rules = RuleChoice.read(request.get("rules"), catalog, host, null);
        LeafSet leaves = host == null ? null : rules.newest(host);
        this.declared =
                leaves == null ? Set.of() : leaves.declarations().prices().keySet();
        this.schedules = new RatesChoice(rules.catalog(), request.get("rules").get("schedules"));
    }

    /** The series of the request's own account or of one satellite; none if its rates cannot be read. */
    public List<String> of(Field owner) {
        AccountDetails account = owner.pointer().isEmpty() ? host : AccountReader.satellite(owner.get("account"), host);
        RatesChoice.Found found = schedules.of(owner, account);
        return found == null
                ? List.of()
                : Stream.concat(of(found.rates()).stream(), owner.pointer().isEmpty() ? declared.stream() : Stream.of())
                        .distinct()
                        .toList();
    }

    public static List<String> of(RateSchedule rates) {
        return Stream.concat(rates.charges().stream(), Stream.ofNullable(rates.avoidedCost()))
                .filter(Charge::readsHourlyPrices)
                .map(Charge::code)
                .toList();
    }
}
