package org.leafbill.billing.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.billing.assessment.Subscriber;
import org.leafbill.exact.Words;

/** What the rows of a form still need, so that a column that is missing is asked for once. */
final class FormNeeds {
    private static final int ROWS_NAMED = 20;
    private final Map<String, Integer> rowAt = new HashMap<>();
    private final Map<Question, SortedMap<Integer, String>> asked = new LinkedHashMap<>();

    private record Question(String text, String clause) {}

    FormNeeds(List<Subscriber> rows) {
        rows.forEach(each -> rowAt.put(each.account().pointer(), each.row()));
    }

    /** Takes the need if it points into a row, and says whether it does. */
    boolean take(String pointer, String text, String clause) {
        Integer row = rowAt.get(pointer.replaceFirst("(/subscribers/\\d+)/.*", "$1"));
        if (row != null) {
            asked.computeIfAbsent(new Question(text, clause), unused -> new TreeMap<>())
                    .putIfAbsent(row, pointer);
        }
        return row != null;
    }

    /** Each points at the first row that it concerns. */
    List<Assessment.Need> list() {
        List<Assessment.Need> needs = new ArrayList<>();
        asked.forEach((question, rows) -> {
            List<String> named = new ArrayList<>(rows.keySet().stream()
                    .limit(ROWS_NAMED)
                    .map(String::valueOf)
                    .toList());
            if (rows.size() > ROWS_NAMED) {
                named.add((rows.size() - ROWS_NAMED) + " more");
            }
            needs.add(new Assessment.Need(
                    rows.get(rows.firstKey()),
                    (rows.size() == 1 ? "Row " : "Rows ") + Words.all(named) + ": " + question.text(),
                    question.clause()));
        });
        return needs;
    }
}
