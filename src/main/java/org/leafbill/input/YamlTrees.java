package org.leafbill.input;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML text into a {@link TreeBuilder}. It works on the parser's events and resolves no types, so {@code on},
 * {@code 07:00} and {@code 117.30} stay as they were written.
 */
final class YamlTrees {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    /** The scanner copies a token again for each 1,024 characters of it, so an endless one must be cut off early. */
    private static final int LONGEST_TOKEN = 300_000;

    private final TreeBuilder tree;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Deque<Started> started = new ArrayDeque<>();
    private long sinceEvent;
    private boolean noBreakSpace;

    private record Anchored(Node node, long values, long seriesValues) {}

    private record Started(@Nullable String anchor, long values, long seriesValues) {}

    private YamlTrees(TreeBuilder tree) {
        this.tree = tree;
    }

    static void read(Reader text, TreeBuilder tree) throws IOException {
        YamlTrees reader = new YamlTrees(tree);
        try {
            reader.readAll(text);
        } catch (MarkedYAMLException broken) {
            int line = broken.getProblemMark() == null
                    ? 0
                    : broken.getProblemMark().getLine() + 1;
            throw Documents.unreadable(
                    line,
                    "This is not valid YAML at line " + line + ": "
                            + Spelling.printable(String.valueOf(broken.getProblem()))
                            + ". Check the indentation, brackets and quotes there."
                            + (reader.noBreakSpace
                                    ? " The text has a no-break space, which is no space to YAML."
                                    : ""));
        } catch (YAMLException broken) {
            if (broken.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw Documents.unreadable(0, "This is not JSON or YAML text: it holds characters that neither allows.");
        }
    }

    private void readAll(Reader text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        Parser parser = new ParserImpl(new StreamReader(new Watched(text)), options);
        for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
            sinceEvent = 0;
            take(event, event.getStartMark().getLine() + 1);
        }
    }

    private void take(Event event, int line) {
        if (event.is(Event.ID.DocumentStart) && tree.root() != null) {
            throw Documents.unreadable(line, "A second YAML document starts at line " + line + ". Give one only.");
        } else if (event instanceof ScalarEvent scalar) {
            scalar(scalar, line);
        } else if (event instanceof CollectionEndEvent) {
            Started start = started.pop();
            Node node = tree.end();
            if (start.anchor() != null) {
                long series = tree.seriesValues() - start.seriesValues();
                anchors.put(start.anchor(), new Anchored(node, tree.values() - start.values(), series));
            }
        } else if (tree.wantsKey()) {
            throw Documents.unreadable(line, "The name of a field must be plain text, at line " + line + ".");
        } else if (event instanceof CollectionStartEvent start) {
            started.push(new Started(start.getAnchor(), tree.values(), tree.seriesValues()));
            tree.start(event instanceof MappingStartEvent, line);
        } else if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAnchor());
            if (target == null) {
                throw Documents.unreadable(
                        line, "Nothing above is marked &" + Spelling.printable(alias.getAnchor()) + ".");
            }
            tree.grow(target.values(), target.seriesValues());
            tree.add(target.node());
        }
    }

    private void scalar(ScalarEvent scalar, int line) {
        if (tree.wantsKey()) {
            tree.key(scalar.getValue());
            return;
        }
        boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
        Node node = new Node.Scalar(isNull ? null : scalar.getValue(), !scalar.isPlain(), line);
        if (scalar.getAnchor() != null) {
            anchors.put(scalar.getAnchor(), new Anchored(node, 0, 0));
        }
        tree.add(node);
    }

    /** Stops the scanner when it reads too far without producing anything. */
    private final class Watched extends Reader {
        private final Reader text;

        Watched(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int read = text.read(into, offset, length);
            sinceEvent += read;
            for (int i = 0; i < read; i++) {
                noBreakSpace |= into[offset + i] == '\u00A0';
            }
            if (sinceEvent > LONGEST_TOKEN) {
                throw Refusal.tooLarge("", "characters in one YAML value or comment", LONGEST_TOKEN);
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
