package org.leafbill.formats.rates;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.ScheduleDrafts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;

/**
 * A URDB record as Leafbill's rates.
 *
 * @param rates ready to be a request's {@code rates}
 * @param leftOut what they do not represent, or only approximately
 */
public record ImportedRates(String title, String source, Map<String, Object> rates, List<Omission> leftOut) {
    /** Something left out or approximated, by the name of the record's field. */
    public record Omission(String field, String text) {
        @Override
        public String toString() {
            return field + ": " + text;
        }
    }

    /** The {@code rates} field of a YAML request, under comments that say what it lacks. */
    public String yaml() {
        return Stream.concat(
                                Stream.of(title, "From " + source + ". Left out or approximate:"),
                                leftOut.stream().map(omission -> "- " + omission))
                        .map(line -> "# " + Spelling.printable(line) + "\n")
                        .collect(Collectors.joining())
                + Flow.rates(rates);
    }

    /** Drafts the class's next revision, holding these rates and no others. */
    public Change draft(Catalog catalog, String utility, String serviceClass) {
        Edition open = Figures.openDraft(catalog, utility, serviceClass);
        if (open != null) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    "",
                    open.tariffFile()
                            + " is still a draft, and a URDB record would replace it. Publish or discard it first.");
        }
        String notice = "These rates are imported from a URDB record, not the utility's own statement. "
                + "Left out or approximate: "
                + leftOut.stream().map(Omission::toString).collect(Collectors.joining(" "));
        Change change = ScheduleDrafts.start(
                catalog,
                utility,
                serviceClass,
                "title: " + Flow.of(title) + "\nnotice: " + Flow.of(notice) + "\n" + Flow.rates(rates));
        Catalog drafted = catalog.of(change.applyTo(catalog.shelf()));
        drafted.held(change.edition());
        return Drafts.save(drafted, change.edition(), change.written());
    }
}
