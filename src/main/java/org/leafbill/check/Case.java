package org.leafbill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Shelf;
import org.leafbill.tariff.TariffFiles;

/**
 * One entry of a revision's {@code cases.yaml}.
 *
 * @param assessment whether {@code request} is to be assessed instead of billed
 * @param expected the figures that the answer must have, or null if it must be refused
 * @param refused pointers that the refusal's faults must start with
 */
record Case(
        String name,
        int line,
        boolean assessment,
        Node request,
        @Nullable Node expected,
        List<String> refused) {
    private static final int MOST = 2000;

    /** The option that its request names. */
    String option() {
        return String.valueOf(
                Field.root(request, new Faults()).get("account").get("option").text());
    }

    /** The revision's cases. A missing or broken file is recorded as a fault. */
    static List<Case> readAll(Shelf shelf, Edition edition, Faults faults) {
        String text = shelf.get(edition.casesFile());
        if (text == null) {
            faults.add(Fault.in(edition.casesFile(), 0, "This file is missing. Every revision needs cases."));
            return List.of();
        }
        return Objects.requireNonNullElse(
                TariffFiles.read(edition.casesFile(), text, faults, Case::readAll), List.of());
    }

    private static List<Case> readAll(Field root) {
        List<Case> cases = new ArrayList<>();
        if (root.object("cases", "shared")) {
            for (Field item : root.get("cases").required().items(MOST)) {
                Case read = item.object("name", "why", "request", "assess", "expect", "refused") ? read(item) : null;
                if (read != null) {
                    cases.add(read);
                }
            }
        }
        return cases;
    }

    private static @Nullable Case read(Field item) {
        String name = item.get("name").required().name();
        boolean assessment = item.get("assess").present();
        Node request = item.get(assessment ? "assess" : "request").node();
        List<String> refused = item.get("refused").items(MOST).stream()
                .map(Field::text)
                .filter(Objects::nonNull)
                .toList();
        if (assessment == item.get("request").present()) {
            item.fault("A case needs either a request to bill or one to assess.");
        }
        if (item.get("expect").present() != refused.isEmpty()) {
            item.fault("A case needs either the figures to expect or the pointers that are refused.");
        }
        return name == null || request == null
                ? null
                : new Case(
                        name,
                        item.line(),
                        assessment,
                        request,
                        item.get("expect").node(),
                        refused);
    }
}
