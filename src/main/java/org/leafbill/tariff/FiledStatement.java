package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.declared.StatementTable;

/**
 * One revision of a held statement. Like a rate schedule it holds every dated figure, so the newest that is published
 * serves all dates, and the earlier ones remain to reproduce past bills.
 *
 * @param statement the name that a leaf declares it by
 * @param example whether the figures are made up, which every bill that uses them then says
 * @param notice what a reader of the bill must know about the figures
 */
public record FiledStatement(
        Edition edition,
        String utility,
        String statement,
        String title,
        boolean draft,
        boolean example,
        @Nullable String notice,
        StatementTable table,
        String hash)
        implements Publishable {
    private static final Pattern FOLDER = Pattern.compile("[^/]+/statements/[^/]+");
    private static final int LAST_REVISION = 999_999;

    /** A statement as a bill cites it. */
    public record Citation(
            String utility, String statement, int revision, String title, boolean example, String hash) {}

    public static String folder(String utility, String statement) {
        return utility + "/statements/" + statement;
    }

    public static boolean isOne(Edition edition) {
        return FOLDER.matcher(edition.folder()).matches();
    }

    static @Nullable FiledStatement read(Field root, Edition edition, String text, boolean draft) {
        if (!root.object(
                "utility", "statement", "revision", "title", "draft", "example", "notice", "sources", "figures")) {
            return null;
        }
        String utility = root.get("utility").required().name();
        String statement = root.get("statement").required().name();
        Integer revision = root.get("revision").required().whole(0, LAST_REVISION);
        String title = root.get("title").required().name();
        root.get("sources")
                .entries()
                .values()
                .forEach(source -> source.required().text());
        StatementTable table = StatementTable.read(root.get("figures"), null);
        if (utility == null || statement == null || revision == null || title == null) {
            return null;
        }
        Edition proper = new Edition(folder(utility, statement), revision, 1);
        if (!edition.equals(proper)) {
            root.get("revision")
                    .fault("The utility, statement and revision here belong in the file "
                            + Spelling.printable(proper.tariffFile()) + ".");
        }
        return new FiledStatement(
                edition,
                utility,
                statement,
                title,
                draft,
                root.get("example").flagOr(false),
                root.get("notice").text(),
                table,
                Hashes.of(DraftMark.takeOff(text)));
    }

    public Citation cited() {
        return new Citation(utility, statement, edition.revision(), title, example, hash);
    }

    @Override
    public String name() {
        return utility + " statement " + statement + ", revision " + edition.revision();
    }

    /** A statement has no date of its own: each of its figures does. */
    @Override
    public LocalDate effective() {
        return LocalDate.EPOCH;
    }

    @Override
    public Map<String, String> defaults() {
        return Map.of();
    }
}
