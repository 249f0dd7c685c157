package org.leafbill.formats.usage;

/** What a reading measures. */
public enum Channel {
    DELIVERED,
    RECEIVED,
    /** Delivered less received; negative when exporting. */
    NET,
    /** What the site used, from the grid and the generator together. */
    LOAD,
    /** What the generator made; an inverter's own draw makes it slightly negative at night. */
    GENERATED
}
