package org.leafbill.revise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergeTest {
    @Test
    void editsToDifferentLinesAllSurviveEvenSideBySide() {
        Random random = new Random(14);
        for (int trial = 0; trial < 500; trial++) {
            List<StringBuilder> texts =
                    Stream.generate(StringBuilder::new).limit(4).toList();
            for (int i = 0; i < 12; i++) {
                String line = "line " + i + "\n";
                String edited = "edit " + i + "\n";
                int editor = random.nextInt(4);
                texts.get(0).append(line);
                texts.get(1).append(editor == 1 ? edited : line);
                texts.get(2).append(editor == 2 ? edited : line);
                texts.get(3).append(editor == 1 || editor == 2 ? edited : line);
            }
            Merge merge = merge(
                    texts.get(0).toString(),
                    texts.get(1).toString(),
                    texts.get(2).toString(),
                    Map.of());
            assertThat(merge.conflicts()).isEmpty();
            assertThat(merge.files()).containsEntry("f", texts.get(3).toString());
        }
    }

    @Test
    void aChoiceSettlesOnlyTheLinesInConflict() {
        String base = "a\nb\nc\nd\n";
        String mine = "A\nmine\nc\nd\n";
        String theirs = "a\ntheirs\nC\nd\n";
        List<Merge.Collision> conflicts = merge(base, mine, theirs, Map.of()).conflicts();
        assertThat(conflicts).singleElement().satisfies(conflict -> {
            assertThat(conflict.line()).isEqualTo(2);
            assertThat(conflict.rows()).containsExactly(new Diff.Row("changed", "theirs", "mine"));
        });
        String id = conflicts.get(0).id();
        Map.of(Merge.Keep.MINE, "mine", Merge.Keep.THEIRS, "theirs", Merge.Keep.BOTH, "theirs\nmine")
                .forEach((keep, kept) -> assertThat(
                                merge(base, mine, theirs, Map.of(id, keep)).files())
                        .containsEntry("f", "A\n" + kept + "\nC\nd\n"));
        assertThat(merge(base, mine, "a\nnewer\nC\nd\n", Map.of(id, Merge.Keep.MINE))
                        .conflicts())
                .hasSize(1);
    }

    @Test
    void aRemovedFileStaysOnlyIfTheOtherChangedIt() {
        Merge merge = Merge.of(Map.of("a", "1", "b", "1"), Map.of("a", "2", "b", "1"), Map.of("c", "3"), Map.of());
        assertThat(merge.files()).isEqualTo(Map.of("a", "2", "c", "3"));
    }

    private static Merge merge(String base, String mine, String theirs, Map<String, Merge.Keep> choices) {
        return Merge.of(Map.of("f", base), Map.of("f", mine), Map.of("f", theirs), choices);
    }
}
