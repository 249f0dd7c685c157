package org.leafbill.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leafbill.check.Checker;
import org.leafbill.input.Dates;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.revise.Change;
import org.leafbill.revise.Drafts;
import org.leafbill.revise.FiledTexts;
import org.leafbill.revise.Publisher;
import org.leafbill.revise.Signature;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import org.leafbill.tariff.Event;
import org.leafbill.tariff.Shelf;

/** The steps from draft to published, on a service's shelf. Each is stored whole or refused. */
public final class Revisions {
    private final Library library;
    private final boolean fourEyes;

    /** With {@code fourEyes}, nobody may publish a draft that they had a hand in. */
    public Revisions(Library library, boolean fourEyes) {
        this.library = library;
        this.fourEyes = fourEyes;
    }

    /** The catalog, with what other services have stored up to now. */
    public Catalog catalog() {
        return library.fresh().catalog();
    }

    public List<DraftFiles> drafts() {
        Snapshot now = library.fresh();
        return now.catalog().editions().stream()
                .filter(now.catalog()::isDraft)
                .map(edition -> draft(now, edition))
                .toList();
    }

    public DraftFiles draft(Edition edition) {
        Snapshot now = library.fresh();
        if (!now.catalog().isDraft(edition)) {
            throw noDraft(edition);
        }
        return draft(now, edition);
    }

    /** Stores the new draft that {@code copy} makes, as with {@link Drafts#start} or {@link Drafts#mend}. */
    public DraftFiles start(Function<Catalog, Change> copy, String by) {
        return library.write(now -> {
            Change change = copy.apply(now.catalog());
            Set<String> authors = new TreeSet<>(Set.of(by));
            now.catalog().editions().stream()
                    .filter(other ->
                            now.catalog().isDraft(other) && now.stored().files().containsKey(other.tariffFile()))
                    .filter(other -> isSource(now.catalog(), other, copy, change))
                    .forEach(source -> authors.addAll(now.stored().authorsOf(source)));
            return saved(change, authors);
        });
    }

    /** Replaces all of a draft's files, unless it has changed since it had this tag. */
    public DraftFiles save(Edition edition, String tag, Map<String, String> files, String by) {
        return edit(edition, tag, draft -> files, by);
    }

    /** Replaces or adds one file, named without its folder. */
    public DraftFiles saveFile(Edition edition, String tag, String name, String text, String by) {
        return edit(
                edition,
                tag,
                draft -> new Shelf(draft.files())
                        .with(Map.of(draft.pathOf(name), text))
                        .files(),
                by);
    }

    public void discard(Edition edition, String tag) {
        library.write(now -> {
            unchanged(now, edition, tag);
            return Write.of(Drafts.discard(now.catalog(), edition), Set.of(), edition);
        });
    }

    public Checker.Report check(Edition edition) {
        return new Checker(catalog(), library.rulebooks()).check(edition);
    }

    /** Publishes a draft that passes check. Without a tag, it is the draft as it stands when the check begins. */
    public Event publish(Edition edition, @Nullable String tag, Signature signature) {
        AtomicReference<@Nullable String> checked = new AtomicReference<>(tag);
        return library.write(now -> {
            DraftFiles draft = unchanged(now, edition, checked.get());
            checked.set(draft.tag());
            if (fourEyes && draft.authors().stream().anyMatch(author -> samePerson(author, signature))) {
                throw Refusal.of(
                        Refusal.Kind.FORBIDDEN,
                        "",
                        "You drafted, saved or imported this draft, so someone else must publish it.");
            }
            return recorded(publisher(now).publish(edition, signed(signature)));
        });
    }

    /** Postpones, suspends, resumes or cancels a published revision, wherever its files live. */
    public Event record(Edition edition, String kind, @Nullable LocalDate effective, Signature signature) {
        return library.write(now -> recorded(publisher(now).record(edition, kind, effective, signed(signature))));
    }

    /** Attaches a revision's official text, and gives the path of its file. */
    public String attach(Edition edition, String text, Signature signature) {
        return library.write(now -> {
            Change change = FiledTexts.attach(now.catalog(), edition, text, signed(signature));
            boolean draft =
                    now.catalog().isDraft(edition) && now.stored().files().containsKey(edition.tariffFile());
            return Write.of(change, draft ? Set.of(signature.by()) : Set.of(), edition.officialTextFile());
        });
    }

    /** The same, by someone unnamed. */
    public String attach(Edition edition, String text) {
        return attach(edition, text, new Signature("unnamed", Instant.now(), ""));
    }

    /** Adds what is new on another shelf. See {@link Imports}. */
    public Imports.Imported take(Shelf incoming, String by) {
        return library.write(now -> new Imports(now.catalog(), library.rulebooks(), fourEyes).plan(incoming, by));
    }

    private DraftFiles edit(Edition edition, String tag, Function<DraftFiles, Map<String, String>> edit, String by) {
        return library.write(now -> {
            DraftFiles draft = unchanged(now, edition, tag);
            Set<String> authors = new TreeSet<>(draft.authors());
            authors.add(by);
            return saved(Drafts.save(now.catalog(), edition, edit.apply(draft)), authors);
        });
    }

    /** Whether the copy takes its text from this draft: if so, a line added to the draft shows up in it. */
    private static boolean isSource(Catalog catalog, Edition draft, Function<Catalog, Change> copy, Change change) {
        String marked = catalog.shelf().get(draft.tariffFile()) + "\n#\n";
        Catalog probe = catalog.of(catalog.shelf().with(Map.of(draft.tariffFile(), marked)));
        return !copy.apply(probe).equals(change);
    }

    private static Write<DraftFiles> saved(Change change, Set<String> authors) {
        return Write.of(
                change, authors, new DraftFiles(change.edition(), true, authors, new TreeMap<>(change.written())));
    }

    private static Write<Event> recorded(Publisher.Recorded recorded) {
        return Write.of(recorded.change(), Set.of(), recorded.event());
    }

    private Publisher publisher(Snapshot now) {
        return new Publisher(now.catalog(), library.rulebooks());
    }

    /** Each attempt is dated afresh, so that it never comes before a write that it had to wait for. */
    private static Signature signed(Signature signature) {
        return new Signature(
                signature.by(),
                Collections.max(List.of(signature.at(), Dates.SYSTEM_CLOCK.instant())),
                signature.reason());
    }

    /** A signature tidies its name, so the author's is tidied likewise. */
    private static boolean samePerson(String author, Signature signature) {
        return Spelling.printable(author.strip()).equalsIgnoreCase(signature.by());
    }

    private static DraftFiles unchanged(Snapshot now, Edition edition, @Nullable String tag) {
        if (!now.catalog().editions().contains(edition)) {
            throw noDraft(edition);
        }
        if (!now.catalog().isDraft(edition)) {
            throw conflict(now.catalog().held(edition).name() + " is already published, and what is published never "
                    + "changes. To correct it, draft a new encoding with mend.");
        }
        DraftFiles draft = draft(now, edition);
        if (!draft.editable()) {
            throw conflict("This draft lives in the service's folder, which the service only reads. "
                    + "Edit, publish or discard it there, with the command line.");
        }
        if (tag != null && !tag.equals(draft.tag())) {
            throw conflict(
                    "This draft has changed since you read it. Read it again, or reload its page, and go on from the new text.");
        }
        return draft;
    }

    private static DraftFiles draft(Snapshot now, Edition edition) {
        return new DraftFiles(
                edition,
                !now.isInFolder(edition.tariffFile()),
                now.stored().authorsOf(edition),
                Drafts.files(now.catalog(), edition));
    }

    private static Refusal noDraft(Edition edition) {
        return Refusal.of(
                Refusal.Kind.NOT_FOUND, "", "There is no draft of " + edition.folder() + "/" + edition.name() + ".");
    }

    private static Refusal conflict(String detail) {
        return Refusal.of(Refusal.Kind.CONFLICT, "", detail);
    }
}
