package org.leafbill.revise;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One figure or setting of a schedule or statement that differs. A side is absent where that revision has none.
 *
 * @param subject the later revision's name
 * @param from with {@code to}, which is excluded, the days on which it differs; an open end is absent
 */
public record RateChange(
        String subject,
        String item,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable String before,
        @Nullable String after) {}
