package org.leafbill.portfolio;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.tariff.rates.RatesReader;
import org.leafbill.usage.IntervalsReader;

/** Fields that every request of a portfolio has unless it gives its own, so that they are written and read once. */
public record Shared(Map<String, Node> fields) {
    public static final Shared NOTHING = new Shared(Map.of());

    private static final Pattern HEADER = Pattern.compile("(?s)[^{]{0,8}\\{\\s*\"shared\"\\s*:.*");
    private static final int LOOKAHEAD = 64;

    /** Reads the fields, or refuses with what is wrong with them, so that it is said once and not for every line. */
    public static Shared of(Node document) {
        return of(Field.root(document, new Faults()));
    }

    /** What a portfolio's first line shares, or null if that line is a request. */
    public static @Nullable Shared inFirstLine(byte[] line) {
        if (!HEADER.matcher(new String(line, 0, Math.min(LOOKAHEAD, line.length), StandardCharsets.ISO_8859_1))
                .matches()) {
            return null;
        }
        Field root = Field.root(JsonLines.document(line), new Faults());
        root.object("shared");
        return of(root.get("shared"));
    }

    private static Shared of(Field shared) {
        if (shared.required().object("rates", "prices", "periods", "notices", "interpretations", "rules")) {
            RatesReader.read(shared.get("rates"));
            IntervalsReader.prices(shared.get("prices"));
        }
        if (shared.faults().any() || !(shared.node() instanceof Node.Fields given)) {
            throw shared.faults().refusal();
        }
        return new Shared(given.fields());
    }

    /** These fields, and those of {@code other} that are not among them. */
    public Shared over(Shared other) {
        Map<String, Node> both = new LinkedHashMap<>(other.fields);
        both.putAll(fields);
        return new Shared(both);
    }

    /** The request with whichever of the fields it lacks. */
    public Node applyTo(Node request) {
        if (fields.isEmpty() || !(request instanceof Node.Fields own)) {
            return request;
        }
        Map<String, Node> whole = new LinkedHashMap<>(own.fields());
        fields.forEach(whole::putIfAbsent);
        return new Node.Fields(whole, own.repeated(), own.line());
    }
}
