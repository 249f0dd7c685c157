package org.leafbill.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.leafbill.input.Documents;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;

/** Opens the files that a command names. */
final class Inputs {
    private Inputs() {}

    /** Reads a JSON or YAML request, from standard input if the name is "-", and works on it. Faults name the file. */
    static <T> T withRequest(Path file, Function<Node, T> work) throws IOException {
        boolean piped = file.toString().equals("-");
        try (InputStream bytes = piped ? System.in : open(file)) {
            return work.apply(Documents.read(bytes, Documents.Syntax.of(file.toString())));
        } catch (Refusal refusal) {
            throw refusal.inFile(piped ? "standard input" : file.toString());
        }
    }

    static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder. Name a file.");
        }
        return Files.newInputStream(file);
    }

    static String explain(IOException trouble) {
        if (trouble instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist.";
        }
        if (trouble instanceof AccessDeniedException denied) {
            return denied.getFile() + " may not be opened: permission is denied.";
        }
        return Objects.requireNonNullElse(trouble.getMessage(), "A file could not be read or written.");
    }
}
