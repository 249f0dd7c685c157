package org.leafbill.revise;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.ChangedPassage;
import org.leafbill.check.HeldFigure;
import org.leafbill.check.Reconciliation;
import org.leafbill.input.Dates;
import org.leafbill.input.Decimals;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.rules.Rulebooks;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.ChargeTable;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Filed;
import org.leafbill.tariff.LeafId;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.ServiceSchedule;

/** Makes the edits that a person accepts from a filed text: to the leaf's draft, and to the schedules that cite the leaf. */
public final class FiledEdits {
    private final Rulebooks rulebooks;
    private final Edition edition;
    private final Signature signature;
    private final Set<Edition> touched = new LinkedHashSet<>();
    private Catalog catalog;

    private FiledEdits(Catalog catalog, Rulebooks rulebooks, Edition edition, Signature signature) {
        this.catalog = catalog;
        this.rulebooks = rulebooks;
        this.edition = edition;
        this.signature = signature;
    }

    /** One change for each draft that it edits or starts, with all of that draft's files. It writes nothing. */
    public static List<Change> accept(
            Catalog catalog, Rulebooks rulebooks, Edition edition, Acceptance accepted, Signature signature) {
        FiledEdits work = new FiledEdits(catalog, rulebooks, edition, signature);
        work.dates(accepted);
        work.figures(accepted);
        work.answers(accepted);
        return work.touched.stream()
                .map(each -> new Change(each, Drafts.files(work.catalog, each), Set.of()))
                .filter(change -> !change.applyTo(catalog.shelf())
                        .files()
                        .equals(catalog.shelf().files()))
                .toList();
    }

    /** A revision beside its filed text, or a refusal if it has none. */
    public static Reconciliation require(@Nullable Reconciliation read, LeafRevision revision) {
        if (read == null) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "",
                    revision.name() + " has no filed text. Start its draft from the filing, or attach the text.");
        }
        return read;
    }

    private Reconciliation read() {
        LeafRevision revision = catalog.revision(edition);
        return require(Reconciliation.withoutCases(catalog, rulebooks, revision), revision);
    }

    private void dates(Acceptance accepted) {
        Reconciliation read = read();
        Filed filed = read.filed();
        Acceptance.Settled dates = accepted.dates();
        if (dates == null
                && accepted.proposed()
                && read.unclear() != null
                && filed.received() == null
                && filed.cancelled() == null) {
            dates = new Acceptance.Settled(
                    null, null, false, "It has no stamps, so the date that it asks for is taken.");
        }
        if (dates == null) {
            return;
        }
        Map<String, String> answers = new LinkedHashMap<>(filed.answers());
        answers.put(Reconciliation.DATES, signed(dates.reason(), "/dates/reason"));
        Map<String, @Nullable Object> header = new LinkedHashMap<>();
        header.put(
                "effective",
                Objects.requireNonNullElse(dates.effective(), read.leaf().effective()));
        header.put(
                "filed",
                new Filed(
                                filed.file(),
                                filed.received(),
                                filed.initialEffective(),
                                dates.cancelled() == null ? filed.cancelled() : dates.cancelled(),
                                dates.never(),
                                filed.unclear(),
                                answers)
                        .yaml());
        edit(edition, text -> Drafts.withHeader(text, header));
    }

    private void figures(Acceptance accepted) {
        Reconciliation read = read();
        Map<String, HeldFigure> held = new LinkedHashMap<>();
        read.figures().forEach(figure -> held.put(figure.id(), figure));
        Map<String, String> values = new LinkedHashMap<>();
        read.figures().stream()
                .filter(figure -> accepted.proposed() && !accepted.noEffect().containsKey(figure.id()))
                .forEach(figure ->
                        Optional.ofNullable(figure.proposed()).ifPresent(value -> values.put(figure.id(), value)));
        values.putAll(accepted.values());
        Map<String, Map<ChargeTable.Slot, BigDecimal>> bySchedule = new LinkedHashMap<>();
        Map<String, String> own = new LinkedHashMap<>();
        values.forEach((id, value) -> {
            HeldFigure figure = held.get(id);
            if (figure == null) {
                throw unknown(id, held.keySet());
            }
            BigDecimal number = Decimals.parse(value.strip());
            if (figure.unit().equals("date") ? Dates.date(value.strip()) == null : number == null) {
                throw Refusal.invalid(
                        "",
                        id + ": "
                                + (figure.unit().equals("date")
                                        ? "This must be a real date, like 2027-03-01."
                                        : Decimals.complaint(value)));
            }
            if (figure.serviceClass() != null && figure.slot() != null && number != null) {
                bySchedule
                        .computeIfAbsent(figure.serviceClass(), unused -> new LinkedHashMap<>())
                        .put(figure.slot(), number);
            } else {
                own.put(id, value);
            }
        });
        if (!bySchedule.isEmpty() && read.unclear() != null) {
            throw Refusal.invalid("/dates", "Settle the dates first, since the rates take them. " + read.unclear());
        }
        bySchedule.forEach((serviceClass, figures) -> schedule(read, serviceClass, figures));
        if (!own.isEmpty()) {
            edit(edition, text -> FigureText.with(text, places(text, own)));
        }
    }

    private static Map<String, String> places(String text, Map<String, String> byName) {
        Map<String, String> places = new HashMap<>();
        FigureText.in(text).stream()
                .filter(entry -> byName.containsKey(entry.name()))
                .forEach(entry -> places.put(Integer.toString(entry.at()), byName.get(entry.name())));
        if (places.size() < byName.size()) {
            throw Refusal.invalid(
                    "", "One of these figures is written with a YAML anchor, so change it in the editor.");
        }
        return places;
    }

    /** The new figures run until the revision's cancellation, or until the schedule's next figure. */
    private void schedule(Reconciliation read, String serviceClass, Map<ChargeTable.Slot, BigDecimal> figures) {
        LeafId leaf = read.leaf();
        Edition draft = catalog.edition(ServiceSchedule.folder(leaf.utility(), serviceClass), null, null);
        if (!catalog.isDraft(draft)) {
            Change started = ScheduleDrafts.start(catalog, leaf.utility(), serviceClass);
            draft = started.edition();
            catalog = catalog.of(started.applyTo(catalog.shelf()));
        }
        catalog.held(draft);
        String source = "leaf-" + leaf.number() + "-rev-" + leaf.revision();
        LocalDate cancelled = Objects.requireNonNullElse(read.filed().cancelled(), LocalDate.MAX);
        edit(draft, text -> {
            ChargeTable table = new ChargeTable(text);
            figures.forEach((slot, value) -> {
                LocalDate next = table.nextStart(slot, leaf.effective());
                if (next.equals(LocalDate.MAX)
                        && cancelled.isBefore(next)
                        && table.cells().stream()
                                .anyMatch(cell ->
                                        cell.slot().equals(slot) && cell.to().equals(LocalDate.MAX))) {
                    table.end(slot, cancelled);
                }
                table.set(slot, leaf.effective(), Collections.min(List.of(next, cancelled)), value, source);
            });
            table.cite(
                    source,
                    "PSC " + leaf.psc() + ", leaf " + leaf.number() + ", revision " + leaf.revision() + ", effective "
                            + leaf.effective() + ".");
            return table.text();
        });
    }

    private void answers(Acceptance accepted) {
        Reconciliation read = read();
        Filed filed = read.filed();
        Map<String, String> answers = new LinkedHashMap<>(filed.answers());
        Map<String, String> keys = new LinkedHashMap<>();
        read.passages().forEach(passage -> keys.put(passage.id(), passage.id()));
        accepted.edited().forEach((id, provision) -> {
            if (!keys.containsKey(id)) {
                throw unknown(id, keys.keySet());
            } else if (!read.editedProvisions().contains(provision)) {
                throw Refusal.invalid(
                        "", "The provision " + Spelling.quote(provision) + " has not been edited in this draft.");
            }
            answers.put(id, ChangedPassage.EDITED + provision);
        });
        // A figure's answer is for one value, so that it does not cover a later slip.
        read.figures().stream()
                .filter(figure -> figure.now() != null)
                .forEach(figure -> keys.put(figure.id(), figure.id() + " = " + figure.now()));
        keys.put(Reconciliation.TEXT, Reconciliation.TEXT);
        accepted.noEffect().forEach((id, reason) -> {
            String key = keys.get(id);
            if (key == null) {
                throw read.figures().stream().anyMatch(figure -> figure.id().equals(id))
                        ? Refusal.invalid("", "Give " + id + " its value under this revision, as well as the reason.")
                        : unknown(id, keys.keySet());
            }
            answers.put(key, (key.contains(" = ") ? "" : "No effect on bills: ") + signed(reason, ""));
        });
        if (accepted.rest() != null) {
            String reason = "No effect on bills: " + signed(accepted.rest(), "/rest");
            Set<String> open = read.figures().stream()
                    .filter(figure -> figure.open() != null)
                    .map(HeldFigure::id)
                    .collect(Collectors.toSet());
            read.passages().stream()
                    .filter(passage -> passage.answer() == null
                            && Collections.disjoint(passage.figures(), open)
                            && !accepted.edited().containsKey(passage.id())
                            && !accepted.noEffect().containsKey(passage.id()))
                    .forEach(passage -> answers.put(passage.id(), reason));
            if (read.uncompared()) {
                answers.putIfAbsent(Reconciliation.TEXT, reason);
            }
        }
        if (!answers.equals(filed.answers())) {
            Filed answered = new Filed(
                    filed.file(),
                    filed.received(),
                    filed.initialEffective(),
                    filed.cancelled(),
                    filed.withdrawn(),
                    filed.unclear(),
                    answers);
            edit(edition, text -> Drafts.withHeader(text, Map.of("filed", answered.yaml())));
        }
    }

    private String signed(String reason, String pointer) {
        Signature said = new Signature(signature.by(), signature.at(), reason);
        if (said.reason().isEmpty()) {
            throw Refusal.invalid(pointer, "Give the reason. It is kept with the revision.");
        }
        return said.reason() + " (" + said.by() + ", " + Dates.dayOf(said.at()) + ")";
    }

    /** An edit that would leave the draft unreadable is refused, with the reason. */
    private void edit(Edition draft, UnaryOperator<String> change) {
        Map<String, String> files = Drafts.files(catalog, draft);
        files.computeIfPresent(draft.tariffFile(), (path, text) -> change.apply(text));
        catalog = catalog.of(Drafts.save(catalog, draft, files).applyTo(catalog.shelf()));
        catalog.held(draft);
        touched.add(draft);
    }

    private static Refusal unknown(String id, Collection<String> known) {
        return Refusal.invalid(
                "", "Nothing in this filing has the id " + Spelling.quote(id) + "." + Spelling.suggest(id, known));
    }
}
