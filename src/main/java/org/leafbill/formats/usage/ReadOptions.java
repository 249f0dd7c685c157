package org.leafbill.formats.usage;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;

/**
 * What a user may say about a file where the file itself does not.
 *
 * @param zone the clock of times that have no offset
 * @param columns for a layout that is not recognised: the header, or number from 1, of each of {@code time},
 *     {@code date}, {@code end}, {@code delivered}, {@code received}, {@code net}, {@code load}, {@code generation} and
 *     {@code demand}
 * @param dateOrder {@code mdy} or {@code dmy}
 * @param decimalMark {@code point} or {@code comma}
 * @param stamps whether a lone time is the interval's {@code start} or its {@code end}
 * @param unit {@code kwh}, {@code wh} or {@code kw}
 * @param start with {@code minutes}, when the first value of a file with no times begins
 */
public record ReadOptions(
        ZoneId zone,
        Map<String, String> columns,
        @Nullable String dateOrder,
        @Nullable String decimalMark,
        @Nullable String stamps,
        @Nullable String unit,
        @Nullable Instant start,
        @Nullable Integer minutes) {
    public static final ReadOptions USUAL =
            new ReadOptions(Dates.NEW_YORK, Map.of(), null, null, null, null, null, null);
}
