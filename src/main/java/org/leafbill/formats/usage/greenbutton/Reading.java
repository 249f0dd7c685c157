package org.leafbill.formats.usage.greenbutton;

import java.math.BigDecimal;
import org.leafbill.formats.usage.Channel;

/** One reading of electric energy, with its links followed. */
record Reading(Links.Source source, Part part, long start, long seconds, BigDecimal kwh, boolean estimated, int line) {
    Channel channel() {
        return source.type().channel();
    }
}
