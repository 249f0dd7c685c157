package org.leafbill.filings;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;

/** Opens a PDF into pages, or refuses it. PDFBox reads what it can of a damaged file, so damage is looked for first. */
final class PdfPages {
    /** How near to its start and its end a PDF has the marks that say so. */
    private static final int MARGIN = 2_048;

    private static final long MOST_UNPACKED = 32L << 20;
    private static final long MOST_UNPACKED_IN_ALL = 512L << 20;

    /** Held, since a logger that nobody holds forgets its level. A refusal says what is wrong with a file. */
    private static final List<Logger> LOGS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        LOGS.forEach(log -> log.setLevel(Level.OFF));
        FontMappers.set(new OneFont());
    }

    private PdfPages() {}

    static boolean isPdf(byte[] bytes) {
        return ascii(bytes, 0).contains("%PDF-");
    }

    static List<PrintedPage> read(byte[] bytes) {
        String end = ascii(bytes, Math.max(0, bytes.length - MARGIN));
        if (!end.contains("%%EOF")) {
            throw damaged();
        }
        try (PDDocument document = Loader.loadPDF(bytes)) {
            if (document.isEncrypted()) {
                throw encrypted();
            }
            FilingReader.requirePages(document.getNumberOfPages());
            requireRoom(document);
            for (PDPage page : document.getPages()) {
                requireWhole(page);
            }
            List<PrintedPage> pages = new StampedText().pages(document);
            if (pages.isEmpty() || pages.size() != document.getNumberOfPages()) {
                throw damaged();
            }
            return pages;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException | StackOverflowError | NoClassDefFoundError failed) {
            // Encryption by certificate needs a library that is not shipped.
            throw new String(bytes, StandardCharsets.ISO_8859_1).contains("/Encrypt") ? encrypted() : damaged();
        }
    }

    /** Pictures are never unpacked, so they do not count. */
    private static void requireRoom(PDDocument document) {
        long all = 0;
        for (COSObjectKey key :
                new ArrayList<>(document.getDocument().getXrefTable().keySet())) {
            if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
                    && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                long size = unpackedSize(stream);
                all += size;
                if (size > MOST_UNPACKED) {
                    throw Refusal.tooLarge("", "MiB for one unpacked part of a PDF", MOST_UNPACKED >> 20);
                } else if (all > MOST_UNPACKED_IN_ALL) {
                    throw Refusal.tooLarge("", "MiB for all that a PDF unpacks to", MOST_UNPACKED_IN_ALL >> 20);
                }
            }
        }
    }

    private static long unpackedSize(COSStream stream) {
        try (InputStream in = unpacked(stream)) {
            return IOUtils.skip(in, MOST_UNPACKED + 1);
        } catch (IOException broken) {
            // Only damage to a page's own content loses text, and that is looked for next.
            return 0;
        }
    }

    private static void requireWhole(PDPage page) throws IOException {
        if (page.getCOSObject().containsKey(COSName.CONTENTS)
                && page.getCOSObject().getDictionaryObject(COSName.CONTENTS) == null) {
            throw damaged();
        }
        for (Iterator<PDStream> parts = page.getContentStreams(); parts.hasNext(); ) {
            try (InputStream in = unpacked(parts.next().getCOSObject())) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private static InputStream unpacked(COSStream stream) throws IOException {
        if (stream.getLength() == 0) {
            return InputStream.nullInputStream();
        }
        COSBase filters = stream.getFilters();
        InputStream in = stream.createRawInputStream();
        for (COSBase filter : filters instanceof COSArray several ? several : new COSArray(optional(filters))) {
            if (!COSName.FLATE_DECODE.equals(filter)) {
                break;
            }
            in = new InflaterInputStream(in);
        }
        return in;
    }

    private static List<COSBase> optional(@Nullable COSBase one) {
        return one == null ? List.of() : List.of(one);
    }

    private static String ascii(byte[] bytes, int from) {
        return new String(bytes, from, Math.min(MARGIN, bytes.length - from), StandardCharsets.ISO_8859_1);
    }

    private static Refusal encrypted() {
        return Refusal.invalid("", "This PDF is encrypted. Give a copy that has no password or restrictions.");
    }

    private static Refusal damaged() {
        return Refusal.of(Refusal.Kind.UNREADABLE, "", "This PDF is damaged or cut short. Download it again.");
    }
}
