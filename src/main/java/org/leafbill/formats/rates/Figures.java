package org.leafbill.formats.rates;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leafbill.exact.Words;
import org.leafbill.formats.table.Header;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.ScheduleDrafts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.ServiceSchedule;
import org.leafbill.tariff.rates.Charge;
import org.leafbill.tariff.rates.Price;
import org.leafbill.tariff.rates.Timeline;

/** Works out how a service class's draft changes when figures are added to it. It writes nothing. */
public final class Figures {
    /** Codes that differ only in case or punctuation are one charge, which must not be billed twice. */
    private static final Comparator<String> ALIKE =
            Comparator.comparing(code -> Header.normal(Normalizer.normalize(code, Normalizer.Form.NFKC)));
    /** Short codes, such as sbc and cbc, are often one letter apart on purpose. */
    private static final int LONGEST_INITIALS = 4;

    private final ChargeLines lines;
    private final Map<String, Charge> held = new TreeMap<>(ALIKE);
    private final Map<String, List<Figure>> added = new TreeMap<>(ALIKE);
    private final Faults faults = new Faults();

    /**
     * What adding the figures does.
     *
     * @param change null if every figure is there already
     * @param newCodes the charges that the schedule did not have
     */
    public record Added(@Nullable Change change, int added, int skipped, List<String> newCodes) {}

    private Figures(Catalog catalog, Edition draft) {
        lines = new ChargeLines(Objects.requireNonNull(catalog.shelf().get(draft.tariffFile())));
        if (!lines.isEmpty() && catalog.held(draft) instanceof ServiceSchedule schedule) {
            schedule.rates().charges().forEach(charge -> held.put(charge.code(), charge));
        }
    }

    /**
     * Adds a line for each new figure to the class's draft, starting one if there is none. A figure that contradicts
     * the schedule or another figure refuses them all, with a fault that has its row as the line and no file.
     */
    public static Added add(Catalog catalog, String utility, String serviceClass, List<Figure> figures) {
        Edition draft = openDraft(catalog, utility, serviceClass);
        Catalog drafted = catalog;
        if (draft == null) {
            Change started = ScheduleDrafts.start(catalog, utility, serviceClass);
            draft = started.edition();
            drafted = catalog.of(started.applyTo(catalog.shelf()));
        }
        Figures work = new Figures(drafted, draft);
        int count = 0;
        for (Figure figure : figures) {
            count += work.add(figure) ? 1 : 0;
        }
        work.faults.refuseIfAny();
        if (count == 0) {
            return new Added(null, 0, figures.size(), List.of());
        }
        Change change = Drafts.save(drafted, draft, Map.of(draft.tariffFile(), work.lines.text()));
        drafted.of(change.applyTo(drafted.shelf())).held(draft);
        List<String> newCodes = work.added.keySet().stream()
                .filter(code -> !work.held.containsKey(code))
                .toList();
        return new Added(change, count, figures.size() - count, newCodes);
    }

    /** The class's newest draft, if it has one. */
    public static @Nullable Edition openDraft(Catalog catalog, String utility, String serviceClass) {
        return catalog.openDraft(ServiceSchedule.folder(utility, serviceClass));
    }

    private boolean add(Figure figure) {
        Charge charge = held.get(figure.code());
        List<Figure> earlier = added.getOrDefault(figure.code(), List.of());
        Charge.Basis basis = charge != null
                ? charge.basis()
                : earlier.isEmpty() ? figure.basis() : earlier.get(0).basis();
        String code = charge != null
                ? charge.code()
                : earlier.isEmpty() ? figure.code() : earlier.get(0).code();
        if (charge != null && !charge.keys().isEmpty()) {
            return refuse(
                    figure,
                    "differs by " + Words.all(charge.keys().keySet())
                            + ", which one figure cannot give. Edit the draft.");
        }
        if (!figure.from().isBefore(figure.to()) || figure.source().isBlank()) {
            return refuse(figure, "needs a source, and a \"to\" date after its \"from\" date.");
        }
        String hint = charge == null && code.length() > LONGEST_INITIALS ? Spelling.suggest(code, held.keySet()) : "";
        if (!hint.isEmpty()) {
            return refuse(
                    figure, "is not a charge of this schedule." + hint + " If not, write its first line in the draft.");
        }
        if (basis == null) {
            return refuse(figure, "is not a charge of this schedule. For a new one, give its unit, such as $/kWh.");
        }
        if (figure.basis() != null && figure.basis() != basis) {
            return refuse(
                    figure,
                    "is a " + basis.field() + " charge, but this figure is "
                            + figure.basis().field() + ".");
        }
        String kind =
                figure.kind() == null && !earlier.isEmpty() ? earlier.get(0).kind() : figure.kind();
        Figure whole =
                new Figure(figure.row(), code, figure.from(), figure.to(), basis, kind, figure.rate(), figure.source());
        for (Figure other : earlier) {
            if (other.from().isBefore(whole.to()) && whole.from().isBefore(other.to())) {
                boolean repeat = other.rate().compareTo(whole.rate()) == 0
                        && !whole.from().isBefore(other.from())
                        && !whole.to().isAfter(other.to());
                return !repeat
                        && refuse(whole, "has another figure for some of these dates in row " + other.row() + ".");
            }
        }
        List<Timeline.Span<Charge.Term>> gaps =
                charge == null ? List.of(new Timeline.Span<>(whole.from(), whole.to(), null)) : gaps(whole, charge);
        if (gaps.isEmpty()) {
            return false;
        }
        gaps.forEach(gap -> lines.add(code, entry(whole, basis, gap.from(), gap.to())));
        added.computeIfAbsent(code, unused -> new ArrayList<>()).add(whole);
        return true;
    }

    /** The figure's days that have no rate yet; none if it does not fit the charge. */
    private List<Timeline.Span<Charge.Term>> gaps(Figure figure, Charge charge) {
        List<Timeline.Span<Charge.Term>> gaps = new ArrayList<>();
        for (Timeline.Span<Charge.Term> span : charge.over(figure.from(), figure.to())) {
            Charge.Term term = span.value();
            if (term == null) {
                gaps.add(span);
            } else if (!term.prices().stream().allMatch(new Price.Flat(figure.rate())::sameAs)) {
                String rate = plain(term) ? Flow.of(((Price.Flat) term.prices().get(0)).rate()) : "priced another way";
                refuse(
                        figure,
                        "is already " + rate + " from " + span.from() + " through "
                                + span.to().minusDays(1) + ", not " + Flow.of(figure.rate())
                                + ". To change that, edit its line in the draft.");
                return List.of();
            }
        }
        List<Charge.Term> terms = charge.terms().values();
        Charge.Term last = terms.get(terms.size() - 1);
        if (!gaps.isEmpty() && !plain(last)) {
            refuse(figure, "is priced by time period, block or hour, which one figure cannot give. Edit the draft.");
            return List.of();
        }
        if (figure.kind() != null && !last.kind().equals(figure.kind())) {
            refuse(figure, "is a " + last.kind() + " charge in this schedule.");
            return List.of();
        }
        return gaps;
    }

    private static boolean plain(Charge.Term term) {
        return term.prices().get(0) instanceof Price.Flat flat
                && term.prices().stream().allMatch(flat::sameAs);
    }

    private Map<String, Object> entry(Figure figure, Charge.Basis basis, LocalDate from, LocalDate to) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("code", figure.code());
        if (from.getDayOfMonth() == 1 && to.equals(from.plusMonths(1))) {
            entry.put("month", YearMonth.from(from));
        } else {
            entry.put("from", from);
            entry.put("to", to);
        }
        entry.put(basis.field(), figure.rate());
        Field last = lines.last(figure.code());
        String kind = last == null ? figure.kind() : last.get("kind").text();
        if (kind != null) {
            entry.put("kind", kind);
        }
        if (last != null && !last.get("creditable").flagOr(true)) {
            entry.put("creditable", false);
        }
        entry.put("source", figure.source());
        return entry;
    }

    private boolean refuse(Figure figure, String detail) {
        faults.add(new Fault(
                "",
                (figure.row() > 0 ? "Row " + figure.row() + ": " : "") + Spelling.quote(figure.code()) + " " + detail,
                null,
                figure.row() > 0 ? figure.row() : null));
        return false;
    }
}
