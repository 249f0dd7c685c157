package org.leafbill.billing.request;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request's {@code account}. A satellite has its host's utility and option.
 *
 * @param yearEndOn the day on which a farm's year ends, if not the anniversary of {@code installedOn}
 * @param attributes its declared inputs, as written
 */
public record AccountDetails(
        String pointer,
        String id,
        String utility,
        String option,
        String supply,
        @Nullable String serviceClass,
        @Nullable LocalDate installedOn,
        @Nullable LocalDate closedOn,
        @Nullable MonthDay yearEndOn,
        @Nullable BigDecimal ratedKw,
        @Nullable Finding violation,
        @Nullable Term sirContract,
        Map<String, String> attributes) {
    public AccountDetails(
            String pointer,
            String id,
            String utility,
            String option,
            String supply,
            @Nullable String serviceClass,
            @Nullable LocalDate installedOn,
            @Nullable LocalDate closedOn,
            @Nullable MonthDay yearEndOn,
            @Nullable BigDecimal ratedKw,
            @Nullable Finding violation,
            @Nullable Term sirContract) {
        this(
                pointer,
                id,
                utility,
                option,
                supply,
                serviceClass,
                installedOn,
                closedOn,
                yearEndOn,
                ratedKw,
                violation,
                sirContract,
                Map.of());
    }

    /** The same account under another option, or with other attributes. */
    public AccountDetails with(String otherOption, Map<String, String> otherAttributes) {
        return new AccountDetails(
                pointer,
                id,
                utility,
                otherOption,
                supply,
                serviceClass,
                installedOn,
                closedOn,
                yearEndOn,
                ratedKw,
                violation,
                sirContract,
                otherAttributes);
    }

    /** The Company's finding that the conditions of service were broken. */
    public record Finding(LocalDate occurredOn, LocalDate determinedOn) {
        /** Tells this finding from any other of the same account. */
        public String key() {
            return occurredOn + "/" + determinedOn;
        }
    }

    /** The days from {@code from} up to but not including {@code to}; either end may be open. */
    public record Term(@Nullable LocalDate from, @Nullable LocalDate to) {
        public boolean covers(LocalDate first, LocalDate last) {
            return (from == null || !first.isBefore(from)) && (to == null || last.isBefore(to));
        }
    }

    public boolean installedAfter(LocalDate date) {
        return installedOn != null && installedOn.isAfter(date);
    }

    public @Nullable MonthDay anniversary() {
        return installedOn == null ? null : MonthDay.from(installedOn);
    }
}
