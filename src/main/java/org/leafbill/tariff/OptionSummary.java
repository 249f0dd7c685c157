package org.leafbill.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.declared.Declaration;
import org.leafbill.tariff.declared.DeclaredName;

/**
 * An option in its newest form, as a listing shows it: what makes it up, and what a request may give it.
 *
 * @param draft whether it is not yet published
 * @param inputs what goes under {@code attributes}, by name
 * @param declared every name that its leaves declare
 */
public record OptionSummary(
        String utility,
        String option,
        String title,
        boolean draft,
        boolean example,
        List<LeafId> leaves,
        String rulesHash,
        Map<String, Declaration.OfInput> inputs,
        List<DeclaredName> declared) {
    /** The options of one utility, or of all. */
    public static List<OptionSummary> list(Catalog catalog, @Nullable String only) {
        if (only != null && !catalog.utilities().contains(only)) {
            throw Refusal.invalid(
                    "/utility",
                    "No leaf is held for " + Spelling.quote(only) + ". Use " + Words.any(catalog.utilities()) + ".");
        }
        List<OptionSummary> all = new ArrayList<>();
        for (String utility : only == null ? catalog.utilities() : Set.of(only)) {
            Stream.concat(catalog.options(utility).stream(), Stream.of(GeneralRules.NO_GENERATOR))
                    .distinct()
                    .forEach(option -> {
                        LeafSet set = catalog.sets().newest(utility, option);
                        if (set != null) {
                            all.add(new OptionSummary(
                                    utility,
                                    option,
                                    set.main().title(),
                                    set.main().draft(),
                                    set.main().example(),
                                    Stream.concat(Stream.of(set.main()), set.members().stream())
                                            .map(LeafRevision::id)
                                            .distinct()
                                            .toList(),
                                    set.hash(),
                                    set.declarations().inputs(),
                                    DeclaredName.in(set.declarations())));
                        }
                    });
        }
        return all;
    }
}
