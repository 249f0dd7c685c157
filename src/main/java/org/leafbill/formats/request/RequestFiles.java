package org.leafbill.formats.request;

import java.util.List;
import java.util.stream.Stream;
import org.leafbill.formats.Upload;
import org.leafbill.formats.usage.Inspection;
import org.leafbill.formats.usage.Inspector;

/** The files that come with a request. Any of them may be a zip. */
public record RequestFiles(List<Upload> usage, List<Upload> load, List<Upload> generation, List<Upload> prices) {
    public boolean hasUsage() {
        return !usage.isEmpty() || !load.isEmpty() || !generation.isEmpty();
    }

    /** What the files hold. Usage and prices are told apart by content, whichever they were given as. */
    public Inspection inspect(FileOptions options) {
        return Inspector.inspect(
                Stream.concat(usage.stream(), prices.stream()).toList(),
                load,
                generation,
                options.zone(),
                options.read());
    }
}
