package org.leafbill.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    /** Each member holds its own name. */
    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String text(Upload upload) throws IOException {
        try (InputStream in = upload.open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void membersAreNumberedAndCanBeReadAgain() throws IOException {
        List<Upload> members = Archives.expand(
                Upload.of("d.bin", zip("a/", "a/account-123.csv", "__MACOSX/a/x", "a/.DS_Store", "../b.xml")));
        assertThat(members).extracting(Upload::name).containsExactly("file 1 of d.bin", "file 2 of d.bin");
        assertThat(text(members.get(0))).isEqualTo("a/account-123.csv");
        assertThat(text(members.get(1))).isEqualTo("../b.xml");
        assertThat(text(members.get(0))).isEqualTo("a/account-123.csv");
    }

    @Test
    void plainFilesAndWorkbooksAreLeftWhole() throws IOException {
        Upload plain = Upload.of("a.zip", new byte[] {'P', 'K'});
        Upload workbook = Upload.of("b.zip", zip("docProps/app.xml", "xl/workbook.xml"));
        assertThat(Archives.expand(plain)).containsExactly(plain);
        assertThat(Archives.expand(workbook)).containsExactly(workbook);
    }

    @Test
    void theLimitsCountEveryMember() throws IOException {
        Upload ten = Upload.of("d.zip", zip("12345", ".1234"));
        assertThat(Archives.expand(ten, 10)).hasSize(1);
        assertThatThrownBy(() -> Archives.expand(ten, 9)).hasMessageContaining("limit is 9 bytes");
        String[] names = new String[Archives.MOST_FILES + 1];
        Arrays.setAll(names, String::valueOf);
        Upload many = Upload.of("d.zip", zip(names));
        assertThatThrownBy(() -> Archives.expand(many)).hasMessageContaining("5,000 files");
    }

    @Test
    void aZipCutAnywhereIsRefused() throws IOException {
        byte[] whole = zip("one", "two");
        for (int length = 4; length < whole.length - 22; length++) {
            Upload cut = Upload.of("d.zip", Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Archives.expand(cut)).hasMessageContaining("cut short");
        }
    }

    @Test
    void anEmptyZipIsRefused() throws IOException {
        Upload empty = Upload.of("d.zip", zip());
        assertThatThrownBy(() -> Archives.expand(empty)).hasMessageContaining("no files");
    }

    @Test
    void aFolderGivesItsFilesAndTheMembersOfItsZips(@TempDir Path temp) throws IOException {
        Path folder = Files.createDirectory(temp.resolve("prices"));
        Files.write(folder.resolve("b.zip"), zip("inner"));
        Files.writeString(folder.resolve("a.csv"), "outer");
        Files.writeString(folder.resolve(".hidden"), "no");
        List<Upload> files = Archives.expand(folder);
        assertThat(files).extracting(Upload::name).containsExactly("file 1 of prices", "file 1 of file 2 of prices");
        assertThat(text(files.get(0)) + text(files.get(1))).isEqualTo("outerinner");
        assertThatThrownBy(() -> Archives.expand(temp.resolve("absent"))).hasMessageContaining("no such file");
    }
}
