package org.leafbill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.leafbill.billing.Calculator;
import org.leafbill.check.Checker;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.Publisher;
import org.leafbill.revise.Signature;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;

/** A draft of a shipped leaf on a shelf in memory, for tests to edit, check and publish. */
public final class Drafting {
    public static final Signature SIGNED =
            new Signature("analyst", Instant.parse("2027-01-10T15:00:00Z"), "An example.");

    private Catalog catalog = Fixtures.CATALOG;
    private Edition edition;

    public Drafting(String utility, String leaf, String effective) {
        apply(Drafts.start(
                catalog,
                new Drafts.Wanted(utility, leaf, LocalDate.parse(effective), null, null, null, null, null, true)));
    }

    public Catalog catalog() {
        return catalog;
    }

    public Edition edition() {
        return edition;
    }

    public Calculator calculator() {
        return new Calculator(catalog, Fixtures.RULEBOOKS);
    }

    public Publisher publisher() {
        return new Publisher(catalog, Fixtures.RULEBOOKS);
    }

    public Drafting apply(Change change) {
        catalog = new Catalog(change.applyTo(catalog.shelf()));
        edition = change.edition();
        return this;
    }

    /** Edits a file of the rules folder by its name, or with "tariff" the tariff file. The edit must change it. */
    public Drafting edit(String name, UnaryOperator<String> edit) {
        Map<String, String> files = Drafts.files(catalog, edition);
        String path = name.equals("tariff") ? edition.tariffFile() : edition.rulesFolder() + name;
        String before = files.get(path);
        files.put(path, edit.apply(before));
        assertThat(files.get(path)).isNotEqualTo(before);
        return apply(Drafts.save(catalog, edition, files));
    }

    public Drafting publish() {
        return apply(publisher().publish(edition, SIGNED).change());
    }

    public Checker.Report check() {
        return new Checker(catalog, Fixtures.RULEBOOKS).check(edition);
    }
}
