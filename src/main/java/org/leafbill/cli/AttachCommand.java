package org.leafbill.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.leafbill.filings.FilingReader;
import org.leafbill.input.Texts;
import org.leafbill.revise.FiledTexts;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.Edition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code leafbill attach}. */
@Command(
        name = "attach",
        header = "Attach a leaf's official text, to be shown beside the paraphrases.",
        description = "A line that holds only a provision's id in square brackets starts that provision's part of the "
                + "text. It changes no bill. On a published revision it is sealed by a recorded event.")
final class AttachCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The leaf as plain text, or its filed PDF.")
    private Path file;

    @Mixin
    private LeafOption leaf;

    @Mixin
    private SignatureOption signature;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = home.catalog();
        Edition edition = leaf.in(catalog).edition();
        String path = edition.officialTextFile();
        byte[] bytes;
        try (InputStream in = Texts.limited(Inputs.open(file), FilingReader.MOST_BYTES)) {
            bytes = in.readAllBytes();
        }
        String text = FiledTexts.read(file.toString(), bytes, edition);
        FiledTexts.attach(catalog, edition, text, signature.now()).applyTo(home.folder(), catalog.shelf());
        output.print(Map.of("file", path), (unused, page) -> page.line("Attached as " + path + "."));
        return 0;
    }
}
