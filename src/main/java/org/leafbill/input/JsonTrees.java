package org.leafbill.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;

/** Reads JSON text into a {@link TreeBuilder}. */
final class JsonTrees {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.TEXT_LENGTH)
                    .maxNumberLength(Limits.TEXT_LENGTH)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private JsonTrees() {}

    static void read(Reader text, TreeBuilder tree) throws IOException {
        NumberRuns runs = new NumberRuns(text);
        try (JsonParser parser = FACTORY.createParser(runs)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (tree.root() != null) {
                    throw Documents.unreadable(line(parser), "There is more text after the end of the JSON document.");
                }
                take(token, parser, tree);
                if (token == JsonToken.START_ARRAY) {
                    runs.takeInto(tree, parser.currentLocation().getCharOffset(), line(parser));
                }
            }
        } catch (StreamConstraintsException tooLong) {
            throw Refusal.tooLarge("", "characters in one value, and 50,000 in a name", Limits.TEXT_LENGTH);
        } catch (JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            String where = at == null
                    ? ""
                    : " at line " + at.getLineNr() + ", column " + (at.getColumnNr() + runs.takenOn(at.getLineNr()));
            String why = why(String.valueOf(broken.getOriginalMessage()));
            throw Documents.unreadable(at == null ? 0 : at.getLineNr(), "This is not valid JSON" + where + ": " + why);
        }
    }

    private static String why(String complaint) {
        if (complaint.contains("end-of-input")) {
            return "it ends before its last bracket or quote is closed.";
        }
        if (complaint.contains("ALLOW_COMMENTS")) {
            return "JSON has no comments. Remove it, or write YAML.";
        }
        if (complaint.contains("Non-standard token")) {
            return "NaN and Infinity are not numbers. Give a figure.";
        }
        if (complaint.contains("code 96)")) {
            return "remove the ``` lines that were copied with it.";
        }
        if (complaint.contains("code 160)")) {
            return "it has a no-break space, as text copied from a web page may. Type a plain one.";
        }
        return "look there for a missing or extra comma, quote or bracket, or a word that needs quotes.";
    }

    private static void take(JsonToken token, JsonParser parser, TreeBuilder tree) throws IOException {
        switch (token) {
            case START_OBJECT, START_ARRAY -> tree.start(token == JsonToken.START_OBJECT, line(parser));
            case END_OBJECT, END_ARRAY -> tree.end();
            case FIELD_NAME -> tree.key(parser.currentName());
            case VALUE_NULL -> tree.add(new Node.Scalar(null, false, line(parser)));
            default -> {
                if (!token.isNumeric()
                        || !tree.packed(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())) {
                    tree.add(new Node.Scalar(parser.getText(), token == JsonToken.VALUE_STRING, line(parser)));
                }
            }
        }
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
