package org.leafbill.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.BiConsumer;
import org.leafbill.input.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option, and printing by it. */
final class OutputOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print JSON, as the service would answer.")
    private boolean json;

    <T> void print(T answer, BiConsumer<T, Page> forPeople) throws IOException {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            json(answer, out);
        } else {
            forPeople.accept(answer, new Page(out));
        }
    }

    static void json(Object answer, PrintWriter out) throws IOException {
        Json.mapper()
                .writerWithDefaultPrettyPrinter()
                .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .writeValue(out, answer);
        out.println();
    }
}
