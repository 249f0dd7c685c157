package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.Map;

/** Something that goes from draft to live through check and publish, and never changes after. */
public interface Publishable {
    Edition edition();

    /** What people call it. */
    String name();

    boolean draft();

    /** The date in its file from which it applies. */
    LocalDate effective();

    /** Covers all of it that can change an answer. It is the same before and after publishing. */
    String hash();

    /** The default readings that publishing fixes. */
    Map<String, String> defaults();
}
