package org.leafbill.filings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;

/** Makes up a filed leaf as a PDF, with its last stamp printed over its footer as the Commission's system does. */
public final class FiledPdf {
    private static final int WIDTH = 110;

    static {
        FontMappers.set(new OneFont());
    }

    private final List<String> header = new ArrayList<>();
    private final List<String> above = new ArrayList<>();
    private final List<String> below = new ArrayList<>();
    private String text = "";

    private FiledPdf() {}

    /** A page with these lines for its header. A tab sends the rest of a line to the right. */
    public static FiledPdf headed(String... lines) {
        FiledPdf page = new FiledPdf();
        page.header.addAll(List.of(lines));
        return page;
    }

    /** Dates, here and below, are written like 2027-03-01. */
    public static FiledPdf leaf(
            String company, String psc, String leaf, int revision, @Nullable Integer supersedes, String initial) {
        return headed(
                "PSC NO: " + psc + " ELECTRICITY\tLEAF: " + leaf,
                company + "\tREVISION: " + revision,
                "INITIAL EFFECTIVE DATE: " + print(initial, "MMMM d, uuuu") + "\tSUPERSEDING REVISION: "
                        + (supersedes == null ? "" : supersedes));
    }

    /** Such as "Issued in compliance with Order in Case 00-E-0000, dated January 4, 2027." */
    public FiledPdf order(String sentence) {
        header.add("STAMPS: " + sentence);
        return this;
    }

    /** The stamps at the head. The status is such as EFFECTIVE, PENDING or CANCELLED. */
    public FiledPdf stamped(String received, String status, String effective) {
        above.add("Received: " + print(received, "MM/dd/uuuu") + "\tStatus: " + status);
        above.add("\tEffective Date: " + print(effective, "MM/dd/uuuu"));
        return this;
    }

    /** A stamp at the foot, such as "Cancelled by 3 Rev. Leaf No. 12 Effective 01/01/2028". */
    public FiledPdf stamp(String words) {
        below.add(words);
        return this;
    }

    /** The body, of up to some sixty lines. Long lines are wrapped. */
    public FiledPdf text(String body) {
        text = body;
        return this;
    }

    public byte[] bytes() {
        return of(this);
    }

    public Upload upload(String name) {
        return Upload.of(name, bytes());
    }

    /** One PDF with a page for each. */
    public static byte[] of(FiledPdf... pages) {
        try (PDDocument document = new PDDocument()) {
            for (FiledPdf each : pages) {
                PDPage page = new PDPage();
                document.addPage(page);
                try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                    each.draw(out);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private void draw(PDPageContentStream out) throws IOException {
        out.setFont(new PDType1Font(Standard14Fonts.FontName.TIMES_ROMAN), 9);
        draw(out, List.of("Issued by An Officer, President, Example, NY"), 30);
        List<String> lines = new ArrayList<>(header);
        text.lines()
                .forEach(line -> lines.addAll(List.of(line.replaceAll("(.{1," + WIDTH + "})(?: +|$)", "$1\n")
                        .stripTrailing()
                        .split("\n", -1))));
        draw(out, lines, 745);
        draw(out, above, 775);
        draw(out, below, 20 + 10 * below.size());
    }

    private static void draw(PDPageContentStream out, List<String> lines, int top) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            String[] columns = lines.get(i).split("\t", 2);
            for (int column = 0; column < columns.length; column++) {
                out.beginText();
                out.newLineAtOffset(50 + 350 * column, top - 10 * i);
                out.showText(columns[column].replace('\t', ' '));
                out.endText();
            }
        }
    }

    private static String print(String date, String form) {
        return LocalDate.parse(date).format(DateTimeFormatter.ofPattern(form, Locale.US));
    }
}
