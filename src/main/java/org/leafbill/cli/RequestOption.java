package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.leafbill.input.Node;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The request file of a command, and the options that add to it. */
final class RequestOption {
    @Parameters(paramLabel = "FILE", description = "The request, in JSON or YAML; - reads standard input.")
    private Path file;

    @Option(names = "--why-not", description = "Also list the rules that did not apply, and what ruled each out.")
    private boolean whyNot;

    <T> T answer(Function<Node, T> work) throws IOException {
        return Inputs.withRequest(
                file,
                request -> work.apply(
                        whyNot && request instanceof Node.Fields fields
                                ? fields.with("whyNot", new Node.Scalar("true", false, 0))
                                : request));
    }
}
