package org.leafbill.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Dates;
import org.leafbill.input.Node;

/**
 * An account's terms on every date, which follow from its amendments in the order that they were recorded. The opening
 * credit and a closure are facts of the whole account, so they are kept apart from the dated terms.
 */
final class TermsHistory {
    private static final Node.Fields NONE = Node.Fields.empty();
    private static final String CLOSED_ON = "closedOn";
    private static final String VIOLATION = "violation";

    private final List<Amendment> amendments;
    private final NavigableMap<LocalDate, Stretch> stretches = new TreeMap<>();
    private final List<Terms> recorded = new ArrayList<>();

    /** The closure that held until each day on which the account was opened again. */
    private final NavigableMap<LocalDate, Node> reopenings = new TreeMap<>();

    private final Map<String, Node.Fields> descriptions = new HashMap<>();
    private Node.@Nullable Fields lastDescription;
    private @Nullable Node opening;
    private @Nullable Node closure;
    private LocalDate closureFrom = LocalDate.MIN;
    private final Map<LocalDate, Node.Fields> documents = new HashMap<>();
    private final Map<LocalDate, Map<String, Node.Fields>> seats = new HashMap<>();

    /**
     * The terms from one date until the next that has a change.
     *
     * @param named the fields that the changes of this date name
     * @param patched those of them that a patch names
     * @param whole whether a change of this date gave the whole terms
     */
    private record Stretch(
            Node.Fields terms,
            Node.Fields named,
            Node.Fields patched,
            boolean whole,
            @Nullable Node conversion,
            Amendment madeBy) {}

    TermsHistory(List<Amendment> amendments) {
        this.amendments = amendments;
        Map<Integer, LocalDate> moved = new HashMap<>();
        Set<Integer> withdrawn = new HashSet<>();
        for (Amendment amendment : amendments) {
            if (amendment.form() == Amendment.Form.MOVE) {
                moved.put(amendment.target(), amendment.from());
            } else if (amendment.form() == Amendment.Form.WITHDRAWAL) {
                withdrawn.add(amendment.target());
            }
        }
        for (Amendment amendment : amendments) {
            if (amendment.form().givesTerms()) {
                take(
                        amendment,
                        moved.getOrDefault(amendment.number(), amendment.from()),
                        withdrawn.contains(amendment.number()));
            }
        }
    }

    TermsHistory with(Amendment next) {
        return new TermsHistory(
                Stream.concat(amendments.stream(), Stream.of(next)).toList());
    }

    /** It grows with everything that is recorded, so a writer can tell that another came between. */
    int version() {
        return amendments.size();
    }

    List<Amendment> amendments() {
        return amendments;
    }

    /** Every change ever recorded, oldest first. */
    List<Terms> recorded() {
        return recorded;
    }

    /** The start, and each date that has a change. */
    NavigableSet<LocalDate> dates() {
        return stretches.navigableKeySet();
    }

    /** The date from which the terms of a day hold. */
    LocalDate startOf(LocalDate day) {
        return Objects.requireNonNull(stretches.floorKey(day));
    }

    /** The terms in force on a day. Within one stretch it is always the same object. */
    Node.Fields on(LocalDate day) {
        return documents.computeIfAbsent(
                startOf(day), from -> Nodes.withAccount(stretch(from).terms, CLOSED_ON, closure(from)));
    }

    /** The same as it is shown, with the opening credit and any conversion. */
    Terms shownOn(LocalDate day) {
        Stretch stretch = stretch(day);
        return new Terms(
                Amendment.shown(startOf(day)),
                on(day).with("opening", opening).with("conversion", stretch.conversion),
                stretch.madeBy.by(),
                stretch.madeBy.at(),
                stretch.madeBy.number(),
                null,
                null);
    }

    /** The terms of one bill. A violation counts from the day of its finding, even if it was recorded from a later one. */
    Node.Fields forBill(LocalDate firstDay, LocalDate billedOn) {
        Node.Fields terms = on(firstDay);
        Node last = Nodes.ofAccount(terms, VIOLATION);
        for (Stretch later : stretches.tailMap(firstDay, false).values()) {
            Node violation = Nodes.ofAccount(later.terms, VIOLATION);
            LocalDate found = determinedOn(violation);
            if (found != null && !found.isAfter(billedOn) && !Patches.same(last, violation)) {
                terms = Nodes.withAccount(terms, VIOLATION, violation);
            }
            last = violation;
        }
        return terms;
    }

    /** The conversion that the terms give on exactly this day. */
    @Nullable
    Node conversionOn(LocalDate day) {
        Stretch stretch = stretches.get(day);
        return stretch == null ? null : stretch.conversion;
    }

    @Nullable
    Node opening() {
        return opening;
    }

    @Nullable
    LocalDate closedOn(LocalDate day) {
        return Dates.date(Nodes.textOf(closure(day)));
    }

    /** The satellites that the terms of a day name, each with its entry there. */
    Map<String, Node.Fields> seatsOn(LocalDate day) {
        return seats.computeIfAbsent(startOf(day), from -> {
            Map<String, Node.Fields> named = new LinkedHashMap<>();
            Nodes.satellites(on(from)).forEach(seat -> named.put(Nodes.id(seat), seat));
            return named;
        });
    }

    /** The first change strictly between two days that a period could not be billed across, or null. */
    @Nullable
    Terms changeBetween(LocalDate first, LocalDate end) {
        Node.Fields before = Nodes.withAccount(stretch(first).terms, VIOLATION, null);
        for (LocalDate day : first.isBefore(end) ? dates().subSet(first, false, end, false) : Set.<LocalDate>of()) {
            Stretch later = stretch(day);
            if (later.conversion != null || !Patches.same(before, Nodes.withAccount(later.terms, VIOLATION, null))) {
                return shownOn(day);
            }
        }
        return null;
    }

    /** What a description by this host is compared with: its own last one, or else any host's. */
    Node.@Nullable Fields describedBy(String host) {
        return descriptions.getOrDefault(host, lastDescription);
    }

    /** The first day whose terms differ from the other's, closure apart, or null if none does. */
    @Nullable
    LocalDate firstDifference(TermsHistory other) {
        if (!Patches.same(opening, other.opening)) {
            return LocalDate.MIN;
        }
        return datesOfBoth(other).stream()
                .filter(day -> !Patches.same(stretch(day).terms, other.stretch(day).terms)
                        || !Patches.same(conversionOn(day), other.conversionOn(day)))
                .findFirst()
                .orElse(null);
    }

    /** The earliest closure or finding of a violation that one of the two lacks, or null. */
    @Nullable
    LocalDate firstEventThatDiffers(TermsHistory other) {
        List<@Nullable LocalDate> days = new ArrayList<>();
        for (LocalDate day : datesOfBoth(other)) {
            if (!Objects.equals(closedOn(day), other.closedOn(day))) {
                days.add(closedOn(day));
                days.add(other.closedOn(day));
            }
            Node own = Nodes.ofAccount(on(day), VIOLATION);
            Node theirs = Nodes.ofAccount(other.on(day), VIOLATION);
            if (!Patches.same(own, theirs)) {
                days.add(determinedOn(own));
                days.add(determinedOn(theirs));
            }
        }
        return days.stream()
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    NavigableSet<LocalDate> datesOfBoth(TermsHistory other) {
        NavigableSet<LocalDate> both = new TreeSet<>(dates());
        both.addAll(other.dates());
        return both;
    }

    private void take(Amendment amendment, LocalDate from, boolean withdrawn) {
        Amendment.Form form = amendment.form();
        Node.Fields given = amendment.document();
        Node.Fields dated = dated(given);
        Node.Fields before = stretches.isEmpty() ? NONE : stretch(from).terms;
        Node.Fields base = amendment.source() == null ? null : describedBy(amendment.source());
        Node.Fields after = form == Amendment.Form.PATCH
                ? Patches.apply(before, dated)
                : base == null
                        ? Patches.apply(NONE, dated)
                        : Patches.carry(dated(base), Patches.apply(NONE, dated), before, NONE);
        if (!withdrawn) {
            takeOpening(amendment, from);
            if (base == null || !Patches.same(Nodes.ofAccount(base, CLOSED_ON), Nodes.ofAccount(given, CLOSED_ON))) {
                takeClosure(amendment, from);
            }
            stretches.put(from, joined(stretches.get(from), amendment, dated, after));
            carryOn(amendment, from, before, after);
        }
        // The first format does not say who gave a satellite's first terms, so they count as its host's.
        if (!withdrawn && (amendment.source() != null || (form == Amendment.Form.RELEASED && recorded.isEmpty()))) {
            lastDescription = given;
            descriptions.put(Objects.requireNonNullElse(amendment.source(), ""), given);
        }
        boolean patch = form == Amendment.Form.PATCH;
        recorded.add(new Terms(
                Amendment.shown(from),
                form.isWhole() ? given : Nodes.withAccount(after, CLOSED_ON, closure),
                amendment.by(),
                amendment.at(),
                amendment.number(),
                patch ? given : null,
                withdrawn ? true : null));
    }

    /** A change together with any earlier one of the same date. */
    private static Stretch joined(
            @Nullable Stretch earlier, Amendment amendment, Node.Fields given, Node.Fields terms) {
        Node conversion = amendment.document().fields().get("conversion");
        if (amendment.form().isWhole()) {
            return new Stretch(terms, given, NONE, true, conversion, amendment);
        }
        Stretch old = earlier == null ? new Stretch(terms, NONE, NONE, false, null, amendment) : earlier;
        Node.Fields named = amendment.form() == Amendment.Form.PATCH ? given : NONE;
        return new Stretch(
                terms,
                Patches.union(old.named, named),
                Patches.union(old.patched, named),
                old.whole,
                conversion == null ? old.conversion : Nodes.isNull(conversion) ? null : conversion,
                amendment);
    }

    /**
     * Carries a change into the later stretches. Whole terms end at the next whole terms, a patch where a later change
     * names its field, and a rebilled change or a description only where that field next changes.
     */
    private void carryOn(Amendment amendment, LocalDate from, Node.Fields before, Node.Fields after) {
        boolean runsOn = amendment.rebilled() || amendment.form() == Amendment.Form.DESCRIPTION;
        Node.Fields base = before;
        Node.Fields ours = after;
        for (Map.Entry<LocalDate, Stretch> entry :
                stretches.tailMap(from, false).entrySet()) {
            Stretch later = entry.getValue();
            if (later.whole && amendment.form().isWhole() && !runsOn) {
                return;
            }
            ours = Patches.carry(base, ours, later.terms, runsOn ? later.patched : later.named);
            base = later.terms;
            entry.setValue(new Stretch(ours, later.named, later.patched, later.whole, later.conversion, later.madeBy));
        }
    }

    private void takeOpening(Amendment amendment, LocalDate from) {
        Node given = amendment.document().fields().get("opening");
        if (!from.equals(LocalDate.MIN)) {
            return;
        }
        if (amendment.form().isWhole()) {
            opening = given;
        } else if (given != null) {
            opening = given instanceof Node.Fields patch ? Patches.apply(Nodes.fields(opening), patch) : null;
        }
    }

    /** A closure holds until it is lifted: altogether, or, from a day on or after it, by opening the account again. */
    private void takeClosure(Amendment amendment, LocalDate from) {
        Node given = Nodes.ofAccount(amendment.document(), CLOSED_ON);
        boolean released = amendment.form() == Amendment.Form.RELEASED;
        LocalDate closedOn = Dates.date(Nodes.textOf(closure));
        if (given != null && !Nodes.isNull(given)) {
            closure = given;
            closureFrom = from;
        } else if (closure != null && (released ? !from.isBefore(closureFrom) : given != null)) {
            if ((released || amendment.dated()) && closedOn != null && !from.isBefore(closedOn)) {
                reopenings.put(from, closure);
            }
            closure = null;
        }
    }

    private @Nullable Node closure(LocalDate day) {
        Map.Entry<LocalDate, Node> ended = reopenings.higherEntry(day);
        return ended == null ? closure : ended.getValue();
    }

    private Stretch stretch(LocalDate day) {
        return Objects.requireNonNull(stretches.floorEntry(day)).getValue();
    }

    private static Node.Fields dated(Node.Fields given) {
        return Nodes.withAccount(given.with("opening", null).with("conversion", null), CLOSED_ON, null);
    }

    private static @Nullable LocalDate determinedOn(@Nullable Node violation) {
        return violation == null
                ? null
                : Dates.date(Nodes.textOf(Nodes.fields(violation).fields().get("determinedOn")));
    }
}
