package org.leafbill.web;

import java.util.ArrayList;
import java.util.List;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.service.Parts;

/** Writes the shell command that asks the API for the same bills. Whatever the user typed stays quoted text. */
final class Curl {
    private Curl() {}

    /** JSON has no line break in it, so nothing in the request can end the here-document. */
    static String of(String url, boolean needsToken, Node request, List<Parts.Part> parts) {
        List<String> form = new ArrayList<>();
        for (Parts.Part part : parts) {
            if (part.isFile()) {
                String file = part.upload().name().replace("\\", "\\\\").replace("\"", "\\\"");
                form.add("-F " + quoted(part.name() + "=@\"" + file + "\""));
            } else if (FileOptions.NAMES.contains(part.name()) && part.size() > 0) {
                form.add("--form-string " + quoted(part.name() + "=" + part.text(Limits.TEXT_LENGTH)));
            }
        }
        List<String> words = new ArrayList<>(List.of("curl " + quoted(url)));
        if (needsToken) {
            words.add("-H \"Authorization: Bearer $LEAFBILL_TOKEN\"");
        }
        words.addAll(form);
        words.add(form.isEmpty() ? "-H 'Content-Type: application/json' --data-binary @-" : "-F 'request=<-'");
        return String.join(" \\\n  ", words) + " <<'END'\n" + Json.write(request) + "\nEND";
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
