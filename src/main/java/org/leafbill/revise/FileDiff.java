package org.leafbill.revise;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.DraftMark;
import org.leafbill.tariff.Edition;

/**
 * One run of changed lines in a file.
 *
 * @param line where it starts in the later text
 */
public record FileDiff(String file, int line, List<Diff.Row> rows) {
    /** Every changed run between two sets of texts, by name. */
    public static List<FileDiff> between(Map<String, String> from, Map<String, String> to) {
        Set<String> names = new TreeSet<>(from.keySet());
        names.addAll(to.keySet());
        List<FileDiff> runs = new ArrayList<>();
        for (String name : names) {
            List<String> before = from.getOrDefault(name, "").lines().toList();
            List<String> after = to.getOrDefault(name, "").lines().toList();
            for (AbstractDelta<String> delta : DiffUtils.diff(before, after).getDeltas()) {
                runs.add(new FileDiff(
                        name.replaceFirst(".*/", ""),
                        delta.getTarget().getPosition() + 1,
                        rows(delta.getSource().getLines(), delta.getTarget().getLines())));
            }
        }
        return runs;
    }

    /** The same for two editions, whose files have different paths. */
    public static List<FileDiff> between(Catalog catalog, Edition from, Edition to) {
        return between(byName(catalog, from, to), byName(catalog, to, to));
    }

    /** An edition's files without their folders, with its tariff file named as that of {@code like}. */
    static Map<String, String> byName(Catalog catalog, Edition edition, Edition like) {
        Map<String, String> files = new TreeMap<>();
        Drafts.files(catalog, edition).forEach((path, text) -> {
            if (path.equals(edition.tariffFile())) {
                files.put(like.name() + ".yaml", DraftMark.takeOff(text));
            } else {
                files.put(path.replaceFirst(".*/", ""), text);
            }
        });
        return files;
    }

    /** Sets lines side by side, in order. */
    static List<Diff.Row> rows(List<String> from, List<String> to) {
        List<Diff.Row> rows = new ArrayList<>();
        for (int i = 0; i < Math.max(from.size(), to.size()); i++) {
            String was = i < from.size() ? from.get(i) : null;
            String is = i < to.size() ? to.get(i) : null;
            String change = is == null ? "removed" : is.equals(was) ? Diff.Row.SAME : "changed";
            rows.add(new Diff.Row(was == null ? "added" : change, was, is));
        }
        return rows;
    }
}
