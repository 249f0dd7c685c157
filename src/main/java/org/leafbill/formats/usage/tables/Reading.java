package org.leafbill.formats.usage.tables;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.leafbill.formats.Upload;
import org.leafbill.formats.table.Header;
import org.leafbill.formats.table.Stamps;
import org.leafbill.formats.usage.ReadOptions;

/** What every part of the reading of one file shares. */
record Reading(Upload upload, ReadOptions options, Layout layout, Consumer<String> note) {
    Stamps stamps() {
        Stamps stamps = new Stamps(upload, options.dateOrder());
        return layout.kind().byUtility() ? stamps.usually("mdy") : stamps;
    }

    /** The user's zone, unless the times' header says that they are universal. */
    ZoneId zone() {
        String names = Header.normal(layout.header(Role.TIME) + layout.header(Role.END));
        return names.contains("utc") || names.contains("gmt") ? ZoneOffset.UTC : options.zone();
    }
}
