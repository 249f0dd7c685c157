package org.leafbill.formats.usage;

import java.util.Locale;

/** What a reading measures. */
public enum Channel {
    DELIVERED,
    RECEIVED,
    /** Delivered less received; negative when exporting. */
    NET,
    /** What the site used, from the grid and the generator together. */
    LOAD,
    /** What the generator made; an inverter's own draw makes it slightly negative at night. */
    GENERATED;

    /** The name that messages and answers use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
