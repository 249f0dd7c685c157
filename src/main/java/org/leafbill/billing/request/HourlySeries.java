package org.leafbill.billing.request;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.tariff.rates.RateSchedule;

/** Finds which price series an account's rates read, before the request has any usage or prices. */
public final class HourlySeries {
    private final @Nullable AccountDetails host;
    private final RatesChoice schedules;

    public HourlySeries(Field request, Catalog catalog) {
        this.host = AccountReader.read(request.get("account"), catalog);
        Catalog chosen =
                RuleChoice.read(request.get("rules"), catalog, host, null).catalog();
        this.schedules = new RatesChoice(chosen, request.get("rules").get("schedules"));
    }

    /** The series of the request's own account or of one satellite; none if its rates cannot be read. */
    public List<String> of(Field owner) {
        AccountDetails account = owner.pointer().isEmpty() ? host : AccountReader.satellite(owner.get("account"), host);
        RatesChoice.Found found = schedules.of(owner, account);
        return found == null ? List.of() : of(found.rates());
    }

    public static List<String> of(RateSchedule rates) {
        return Stream.concat(rates.charges().stream(), Stream.ofNullable(rates.avoidedCost()))
                .filter(Charge::readsHourlyPrices)
                .map(Charge::code)
                .toList();
    }
}
