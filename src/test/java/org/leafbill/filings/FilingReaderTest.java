package org.leafbill.filings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leafbill.input.Refusal;

/** Every leaf here is made up. */
class FilingReaderTest {
    private static final String COMPANY = "Example Power Corporation";
    private static final String ORDER = "Issued in compliance with Order in Case 00-E-0001, dated May 4, 2027.";
    private static final String BODY =
            "EXAMPLE CHARGES\nMeter charge $4.10\nEffective Date: 01/01/2020\nSee Leaf No. 9.";

    private static FiledPdf leaf(int revision, String initial) {
        return FiledPdf.leaf(COMPANY, "7", "12.1", revision, revision - 1, initial)
                .text(BODY);
    }

    private static List<Filing> read(byte[] bytes) {
        return FilingReader.read("filed", bytes).filings();
    }

    private static List<Filing> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsAStampThatIsPrintedOverTheFooter() {
        Filing filing = read(leaf(3, "2027-06-01")
                        .order(ORDER)
                        .stamped("2027-05-10", "CANCELLED", "2027-07-01")
                        .stamp("Effective date postponed to 07/01/2027. See Supplement No. 4.")
                        .stamp("Cancelled by 5 Rev. Leaf No. 12.1 Effective 01/01/2028")
                        .bytes())
                .get(0);

        assertThat(filing.header())
                .isEqualTo(new FilingHeader(
                        FilingHeader.Kind.LEAF, COMPANY, "7", "12.1", 3, 2, LocalDate.of(2027, 6, 1), ORDER));
        assertThat(filing.text()).isEqualTo(BODY);
        assertThat(filing.issuedBy()).isEqualTo("An Officer, President, Example, NY");
        assertThat(filing.received()).isEqualTo("2027-05-10");
        assertThat(filing.timeInForce().inWords()).isEqualTo("In force from 2027-07-01 until 2028-01-01.");
        assertThat(filing.stamps().get(3).supplement()).isEqualTo(4);
        assertThat(filing.stamps().get(4).by()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EFFECTIVE | 2027-06-01 | ''                                                  | In force from 2027-06-01.
            CANCELLED | 2027-06-01 | Cancelled effective 06/07/27.                       | In force from 2027-06-01 until 2027-06-07.
            CANCELLED | 2027-06-01 | Cancelled by 4 Rev. Leaf No. 12.1 Effective 06/01/2027 | Never in force. It was cancelled
            CANCELLED | 2028-03-01 | Cancelled by supplement No. 6 effective 02/20/2028  | Never in force. It was withdrawn
            PENDING   | 2027-06-01 | ''                                                  | Not yet in force.
            CANCELLED | 2027-06-01 | ''                                                  | Unclear. It is stamped cancelled
            EFFECTIVE | 2027-03-01 | ''                                                  | Unclear. It is stamped effective on 2027-03-01, before
            CANCELLED | 2027-06-01 | Cancelled effective 02/30/2028.                     | Unclear. The stamp
            EFFECTIVE | 2027-06-01 | Suspended to 09/01/2027 by order in Case 00-E-0001. | Unclear. It is stamped effective on 2027-06-01, but
            EFFECTIVE | 2027-06-01 | Suspended to 09/01/2027 by order. Suspension in case 00-E-0001 Vacated on 05/20/2027. | In force from 2027-06-01.
            """)
    void followsTheStamps(String status, String effective, String stamp, String expected) {
        FiledPdf page =
                leaf(3, "2027-06-01").stamped("2027-05-10", status, effective).stamp(stamp);

        assertThat(read(page.bytes()).get(0).timeInForce().inWords()).startsWith(expected);
    }

    @Test
    void revisionsWhoseStampsOverlapAreBothUnclearInAnyOrder() {
        FiledPdf longer = leaf(4, "2027-01-01")
                .stamped("2026-12-01", "CANCELLED", "2027-01-01")
                .stamp("Cancelled effective 01/01/2028.");
        FiledPdf within = leaf(3, "2027-06-01")
                .stamped("2026-11-01", "CANCELLED", "2027-06-01")
                .stamp("Cancelled effective 06/07/2027.");

        for (byte[] file : List.of(FiledPdf.of(longer, within), FiledPdf.of(within, longer))) {
            assertThat(FilingReader.together(read(file)))
                    .extracting(each -> each.timeInForce().kind())
                    .containsExactly(TimeInForce.Kind.UNCLEAR, TimeInForce.Kind.UNCLEAR);
        }
    }

    @Test
    void aCopyPrintedBeforeItsSuccessorEndsWhereThatBegins() {
        FiledPdf old = leaf(3, "2027-01-01").stamped("2026-12-01", "EFFECTIVE", "2027-01-01");
        FiledPdf next = leaf(4, "2028-01-01").stamped("2027-12-01", "EFFECTIVE", "2028-01-01");

        assertThat(FilingReader.together(read(FiledPdf.of(next, old, next))))
                .extracting(each -> each.page() + " " + each.timeInForce().inWords())
                .containsExactly(
                        "1 In force from 2028-01-01.",
                        "2 In force from 2027-01-01 until 2028-01-01.",
                        "3 In force from 2028-01-01.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PSC No: 7 - Electricity Leaf No. 12.1 Example Power Corporation Revision: 3 Initial Effective Date:"
                        + " June 1, 2027 Superseding Revision: 2 " + ORDER,
                "\n\nPSC No: 7 - Electricity  \n Example Power Corporation\nInitial Effective Date: June 1, 2027\n"
                        + ORDER + "\n\nLeaf No. 12.1\n Revision: 3\n Superseding Revision: 2\n",
                "\uFEFFP.S.C. NO. 7 ELECTRICITY  LEAF: 12.1\r\nCOMPANY: Example Power Corporation  REVISION: 3\r\n"
                        + "INITIAL EFFECTIVE DATE: 06/01/27  SUPERSEDING REVISION:2\r\n"
                        + "STAMPS: Issued in compliance with Order in Case\r\n00-E-0001, dated May 4, 2027.",
                "Example Power Corporation\nPSC NO: 7 \u2013 Electricity Third Revised Leaf No. 12.1\n"
                        + "Initial Effective Date: JUNEE 1, 2027 Superseding Second Revised Leaf No. 12.1\n" + ORDER
            })
    void readsAHeaderHoweverItIsLaidOut(String header) {
        Filing filing = read(header
                        + "\n### EXAMPLE\nUp to \\$350 on Leaf No. 9, Revision: 1.\n\nISSUED BY: An Officer")
                .get(0);

        assertThat(filing.header())
                .isEqualTo(new FilingHeader(
                        FilingHeader.Kind.LEAF, COMPANY, "7", "12.1", 3, 2, LocalDate.of(2027, 6, 1), ORDER));
        assertThat(filing.text()).isEqualTo("EXAMPLE\nUp to $350 on Leaf No. 9, Revision: 1.");
        assertThat(filing.timeInForce().inWords()).startsWith("Unclear. It has no stamps");
    }

    @ParameterizedTest
    @CsvSource({"'===== PDF page 40 =====', 40", "'', 2"})
    void textMayHoldManyLeaves(String mark, int page) {
        String leaf = """
                Status: EFFECTIVE
                Received: 05/0%1$d/2027 Effective Date: 06/01/2027
                PSC NO: 7 ELECTRICITY LEAF: %1$d
                EXAMPLE POWER CORPORATION REVISION: 0
                INITIAL EFFECTIVE DATE: JUNE 1, 2027 SUPERSEDING REVISION:
                STAMPS:
                %1$d. An example, under
                PSC No. 7 Electricity.
                """;

        assertThat(read(leaf.formatted(1) + mark + "\n" + leaf.formatted(2)))
                .extracting(each ->
                        each.page() + " " + each.header().supersedes() + " " + each.received() + " " + each.text())
                .containsExactly(
                        "1 null 2027-05-01 1. An example, under\nPSC No. 7 Electricity.",
                        page + " null 2027-05-02 2. An example, under\nPSC No. 7 Electricity.");
    }

    @Test
    void joinsAStatementsPagesAndSaysWhichPagesItSkipped() {
        FiledPdf[] pages = Stream.of(1, 2)
                .map(page -> FiledPdf.headed(
                                "PSC NO. 7 ELECTRICITY\tSTATEMENT TYPE: EXC",
                                COMPANY + "\tSTATEMENT NO. 8",
                                "INITIAL EFFECTIVE DATE: 06/01/2027\tPAGE " + page + " OF 2")
                        .stamped("2027-05-10", "CANCELLED", "2027-06-01")
                        .stamp("Cancelled by Doc. Num. 9 effective 07/01/2027")
                        .text("Part " + page))
                .toArray(FiledPdf[]::new);

        FilingReader.Contents contents =
                FilingReader.read("filed", FiledPdf.of(FiledPdf.headed("A covering letter"), pages[0], pages[1]));

        assertThat(contents.filings())
                .extracting(each -> each.header().title() + ": " + each.text() + ". "
                        + each.timeInForce().inWords())
                .containsExactly("Statement EXC No. 8: Part 1\nPart 2. In force from 2027-06-01 until 2027-07-01.");
        assertThat(contents.skipped()).singleElement().asString().startsWith("filed: Page 1 has no leaf's");
    }

    @Test
    void refusesWhatItCannotReadAndSaysWhy() throws IOException {
        byte[] good = leaf(3, "2027-06-01").bytes();

        refused(blank(2), "probably a scan");
        refused(blank(FilingReader.MOST_PAGES + 1), "2,000 pages");
        refused(new byte[FilingReader.MOST_BYTES + 1], "64 MiB");
        refused(Arrays.copyOf(good, good.length / 2), "damaged");
        refused(locked(good, "secret"), "encrypted");
        refused(locked(good, ""), "encrypted");
        refused(swollen(), "32 MiB for one unpacked part");
        refused(new byte[0], "empty");
        refused(new byte[] {'P', 'K', 3, 4, 0, 0, 0}, "neither a PDF nor plain text");
        refused("A shopping list".getBytes(StandardCharsets.UTF_8), "No leaf or statement");
        refused(
                FiledPdf.headed("PSC NO: 7\tLEAF: 3", "Initial Effective Date: 06/01/2027")
                        .bytes(),
                "no revision number");
    }

    @Test
    void aDamagedFileNeverGivesOtherWords() {
        byte[] good = leaf(3, "2027-06-01").bytes();
        Random random = new Random(14);
        int refusals = 0;
        for (int i = 0; i < 100; i++) {
            byte[] bad = good.clone();
            bad[random.nextInt(bad.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(read(bad)).extracting(Filing::text).containsExactly(BODY);
            } catch (Refusal refusal) {
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(30);
    }

    private static void refused(byte[] bytes, String why) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("filed: ")
                .hasMessageContaining(why);
    }

    private static byte[] blank(int pages) throws IOException {
        PDDocument document = new PDDocument();
        for (int i = 0; i < pages; i++) {
            document.addPage(new PDPage());
        }
        return saved(document);
    }

    private static byte[] locked(byte[] pdf, String password) throws IOException {
        PDDocument document = Loader.loadPDF(pdf);
        document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission()));
        return saved(document);
    }

    private static byte[] swollen() throws IOException {
        PDDocument document = Loader.loadPDF(blank(1));
        PDStream content = new PDStream(document);
        try (OutputStream out = content.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(new byte[33 << 20]);
        }
        document.getPage(0).setContents(content);
        return saved(document);
    }

    private static byte[] saved(PDDocument document) throws IOException {
        try (document) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
