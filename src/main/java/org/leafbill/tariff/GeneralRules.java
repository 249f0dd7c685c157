package org.leafbill.tariff;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.leafbill.input.Faults;

/**
 * The rules that belong to no utility, because no filed leaf covers what they do. They are part of the package, so that
 * every shelf has them.
 */
public final class GeneralRules {
    /** Stands where a leaf names its utility. */
    public static final String UTILITY = "general";

    /** The option of a customer with no generator. */
    public static final String NO_GENERATOR = "none";

    private static final Map<String, LeafRevision> READ = new ConcurrentHashMap<>();

    private GeneralRules() {}

    /** Converts a stored account's credit when its terms say so. */
    public static LeafRevision changeOfTerms() {
        return READ.computeIfAbsent("change-of-terms", GeneralRules::read);
    }

    /** Bills a customer with no generator, at a utility that has no leaf for one. */
    public static LeafRevision noGenerator() {
        return READ.computeIfAbsent("no-generator", GeneralRules::read);
    }

    private static LeafRevision read(String name) {
        Edition edition = new Edition(UTILITY + "/psc0/leaf-" + name, 1, 1);
        String text = resource(name + ".yaml");
        Shelf shelf = new Shelf(
                Map.of(edition.tariffFile(), text, edition.rulesFolder() + "billing.drl", resource(name + ".drl")));
        Faults faults = new Faults();
        LeafRevision read = TariffFiles.read(
                edition.tariffFile(), text, faults, root -> RevisionReader.read(root, edition, shelf, Map.of(), false));
        if (read == null) {
            throw faults.refusal();
        }
        return read;
    }

    private static String resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(GeneralRules.class.getResourceAsStream("/leafbill/general/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
