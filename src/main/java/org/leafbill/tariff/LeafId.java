package org.leafbill.tariff;

import java.time.LocalDate;

/** A leaf revision as a bill cites it. */
public record LeafId(String utility, String psc, String number, int revision, LocalDate effective) {
    @Override
    public String toString() {
        return utility + " leaf " + number + " revision " + revision;
    }
}
