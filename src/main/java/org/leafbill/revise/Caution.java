package org.leafbill.revise;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.leafbill.tariff.Hashes;

/** Something about a draft that is allowed, and is more often a slip than meant. */
public record Caution(Concern code, String text) {
    /** What it is about. */
    public enum Concern {
        @JsonProperty("back-dated")
        BACK_DATED,
        @JsonProperty("past-rate-changed")
        PAST_RATE_CHANGED,
        @JsonProperty("far-from-neighbours")
        FAR_FROM_NEIGHBOURS,
        @JsonProperty("undoes-mend")
        UNDOES_MEND
    }

    /** Names exactly these words, so that acknowledging one warning never covers another. */
    public String id() {
        return Hashes.of(text);
    }
}
