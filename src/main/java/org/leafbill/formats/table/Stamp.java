package org.leafbill.formats.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a file wrote it. 24:00 is the next day's midnight.
 *
 * @param timed false for a date alone, which stands at midnight
 */
public record Stamp(LocalDateTime local, @Nullable ZoneOffset offset, boolean timed) {
    public Stamp plusSeconds(long seconds) {
        return new Stamp(local.plusSeconds(seconds), offset, timed);
    }
}
