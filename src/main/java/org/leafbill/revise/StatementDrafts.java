package org.leafbill.revise;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Json;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.DraftMark;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.declared.Attributes;
import org.leafbill.tariff.declared.Declaration;

/** Starts drafts of statements. They are then saved, checked and published like a rate schedule's. */
public final class StatementDrafts {
    private StatementDrafts() {}

    /** Copies a statement's newest revision to its next, or for a new one starts an outline. */
    public static Change start(Catalog catalog, String utility, String name, boolean example) {
        Declaration.OfStatement declared = declared(catalog, utility, name);
        Edition next = ScheduleDrafts.following(catalog, FiledStatement.folder(utility, name));
        ScheduleDrafts.requireNoDraftBefore(catalog, next);
        Map<String, @Nullable Object> header = new LinkedHashMap<>(Map.of("revision", next.revision()));
        if (example) {
            header.put("example", true);
        }
        FiledStatement current = catalog.statement(utility, name, null);
        if (current != null) {
            return Drafts.copy(catalog, current.edition(), next, text -> text, text -> Drafts.withHeader(text, header));
        }
        String keys = declared.keys().stream()
                .map(key -> Json.write(key) + ": VALUE")
                .collect(Collectors.joining(", ", ", for: {", "}"));
        String outline = "utility: " + utility + "\nstatement: " + Json.write(name) + "\nrevision: 0\ntitle: "
                + Json.write(declared.label())
                + "\nfigures:\n  # In " + Spelling.printable(declared.unit())
                + ". With no \"to\", a figure holds until the next one starts.\n"
                + "  # - {from: 2027-01-01, to: 2027-02-01, value: FIGURE"
                + (declared.keys().isEmpty() ? "" : keys) + ", source: WHERE IT CAME FROM}\n";
        return new Change(
                next, Map.of(next.tariffFile(), DraftMark.putOn(Drafts.withHeader(outline, header))), Set.of());
    }

    /** What the utility's leaves, drafts included, declare of a statement; a refusal if none declares it. */
    public static Declaration.OfStatement declared(Catalog catalog, String utility, String name) {
        ScheduleDrafts.requireUtility(catalog, utility);
        Map<String, Declaration.OfStatement> all =
                catalog.sets().declaredBy(utility).statements();
        Declaration.OfStatement declared = all.get(name);
        if (declared == null) {
            throw Refusal.invalid("/statement", Attributes.undeclared(name, "a statement", all.keySet()));
        }
        return declared;
    }
}
