package org.leafbill.revise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;
import org.leafbill.input.Json;
import org.leafbill.tariff.Hashes;

/**
 * Two people's edits of the same files, put together.
 *
 * @param files the result, which has the saved lines wherever a conflict is still open
 * @param conflicts those for which no choice was given
 * @param chosen whether a choice settled any conflict
 */
public record Merge(SortedMap<String, String> files, List<Collision> conflicts, boolean chosen) {
    /** Stands between lines. No line is equal to it, since a draft holds no such character. */
    private static final String SPACER = "\0";

    /** Which lines settle a conflict. */
    public enum Keep {
        MINE,
        THEIRS,
        BOTH
    }

    /**
     * Lines that both changed, differently.
     *
     * @param id names it in a choice, and changes if either side's lines do
     * @param line where it starts in the merged file
     */
    public record Collision(String id, String file, int line, List<String> theirs, List<String> mine) {
        /** Their lines against mine. */
        public List<Diff.Row> rows() {
            return FileDiff.rows(theirs, mine);
        }
    }

    /** Merges file by file. A file that one side removed stays if the other changed it. */
    public static Merge of(
            Map<String, String> base, Map<String, String> mine, Map<String, String> theirs, Map<String, Keep> choices) {
        Set<String> paths = new TreeSet<>(mine.keySet());
        paths.addAll(theirs.keySet());
        SortedMap<String, String> files = new TreeMap<>();
        List<Collision> met = new ArrayList<>();
        for (String path : paths) {
            String was = base.get(path);
            String my = mine.get(path);
            String their = theirs.get(path);
            String merged;
            if (Objects.equals(my, was) || Objects.equals(my, their)) {
                merged = their;
            } else if (their == null || their.equals(was)) {
                merged = my;
            } else {
                merged = my == null ? their : text(path, merge(was == null ? "" : was, my, their), choices, met);
            }
            if (merged != null) {
                files.put(path, merged);
            }
        }
        List<Collision> open =
                met.stream().filter(each -> !choices.containsKey(each.id())).toList();
        return new Merge(files, open, open.size() < met.size());
    }

    /** The algorithm takes edits of neighbouring lines for a conflict, so those are tried again with the lines apart. */
    private static MergeResult<Lines> merge(String base, String mine, String theirs) {
        List<Lines> sides = Stream.of(base, mine, theirs).map(Lines::of).toList();
        MergeResult<Lines> close = merge(sides);
        if (!close.containsConflicts()) {
            return close;
        }
        MergeResult<Lines> apart = merge(sides.stream().map(Lines::spaced).toList());
        boolean lineForLine = sides.stream().map(Lines::size).distinct().count() == 1;
        return lineForLine || !apart.containsConflicts() ? apart : close;
    }

    private static MergeResult<Lines> merge(List<Lines> sides) {
        return new MergeAlgorithm().merge(new SameLine(), sides.get(0), sides.get(1), sides.get(2));
    }

    private static String text(String path, MergeResult<Lines> result, Map<String, Keep> choices, List<Collision> met) {
        List<String> merged = new ArrayList<>();
        List<String> mine = List.of();
        for (MergeChunk chunk : result) {
            MergeChunk.ConflictState state = chunk.getConflictState();
            if (state == MergeChunk.ConflictState.BASE_CONFLICTING_RANGE) {
                continue;
            }
            List<String> lines =
                    result.getSequences().get(chunk.getSequenceIndex()).within(chunk);
            if (state == MergeChunk.ConflictState.NO_CONFLICT) {
                merged.addAll(lines);
            } else if (state == MergeChunk.ConflictState.FIRST_CONFLICTING_RANGE) {
                mine = lines;
            } else {
                String id = Hashes.of(Json.write(List.of(path, met.size(), mine, lines)));
                met.add(new Collision(id, path, merged.size() + 1, lines, mine));
                Keep keep = choices.getOrDefault(id, Keep.THEIRS);
                merged.addAll(keep == Keep.MINE ? List.of() : lines);
                merged.addAll(keep == Keep.THEIRS ? List.of() : mine);
            }
        }
        return String.join("\n", merged);
    }

    private static final class Lines extends Sequence {
        private final List<String> all;

        private Lines(List<String> all) {
            this.all = all;
        }

        static Lines of(String text) {
            return new Lines(List.of(text.split("\r?\n", -1)));
        }

        Lines spaced() {
            return new Lines(
                    all.stream().flatMap(line -> Stream.of(line, SPACER)).toList());
        }

        List<String> within(MergeChunk chunk) {
            return all.subList(chunk.getBegin(), chunk.getEnd()).stream()
                    .filter(line -> !line.equals(SPACER))
                    .toList();
        }

        @Override
        public int size() {
            return all.size();
        }
    }

    private static final class SameLine extends SequenceComparator<Lines> {
        @Override
        public boolean equals(Lines one, int at, Lines other, int otherAt) {
            return one.all.get(at).equals(other.all.get(otherAt));
        }

        @Override
        public int hash(Lines lines, int at) {
            return lines.all.get(at).hashCode();
        }
    }
}
