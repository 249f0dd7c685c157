package org.leafbill.filings;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.leafbill.input.Refusal;

/**
 * Reads a PDF's text by position, apart from its stamps. They are printed over the page's own words, so each is lifted
 * off as it is drawn, before its letters can be sorted in among the others.
 */
@SuppressWarnings("checkstyle:exactDecimals") // PDFBox gives positions on the page as floats.
final class StampedText extends PDFTextStripper {
    private static final int MOST_LETTERS_ON_A_PAGE = 50_000;
    private static final int MOST_OPERATIONS = 20_000_000;

    /** The share of the page's height, from the top, in which the dates and the status are stamped. */
    private static final float HEAD = 0.12f;

    private final List<PrintedPage> pages = new ArrayList<>();
    private final StringWriter written = new StringWriter();
    private final List<TextPosition> stroke = new ArrayList<>();
    private final List<String> above = new ArrayList<>();
    private final List<String> below = new ArrayList<>();
    private int letters;
    private int allLetters;
    private int operations;

    List<PrintedPage> pages(PDDocument document) throws IOException {
        setSortByPosition(true);
        writeText(document, written);
        addBlankPages();
        return pages;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (++operations > MOST_OPERATIONS) {
            throw Refusal.tooLarge("", "drawing operations in a PDF", MOST_OPERATIONS);
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void processTextPosition(TextPosition letter) {
        if (++letters > MOST_LETTERS_ON_A_PAGE) {
            throw Refusal.tooLarge("", "characters on a page", MOST_LETTERS_ON_A_PAGE);
        }
        FilingReader.requireCharacters(++allLetters);
        if (!stroke.isEmpty() && !follows(stroke.get(stroke.size() - 1), letter)) {
            endStroke();
        }
        stroke.add(letter);
    }

    private static boolean follows(TextPosition last, TextPosition next) {
        return Math.abs(next.getYDirAdj() - last.getYDirAdj()) < 1 && next.getXDirAdj() > last.getXDirAdj() - 1;
    }

    /** A stroke is the letters drawn one after another along one line. */
    private void endStroke() {
        StringBuilder drawn = new StringBuilder();
        float end = Float.MAX_VALUE;
        for (TextPosition letter : stroke) {
            drawn.append(letter.getXDirAdj() - end > letter.getWidthOfSpace() / 2 ? " " : "");
            drawn.append(letter.getUnicode());
            end = letter.getXDirAdj() + letter.getWidthDirAdj();
        }
        String line = TextPages.tidy(drawn.toString());
        List<FilingStamp> stamps = StampLines.read(line);
        if (!stamps.isEmpty() && !StampLines.atHead(stamps)) {
            below.add(line);
        } else if (!stamps.isEmpty()
                && stroke.get(0).getYDirAdj() < HEAD * stroke.get(0).getPageHeight()) {
            above.add(line);
        } else {
            stroke.forEach(super::processTextPosition);
        }
        stroke.clear();
    }

    @Override
    protected void writePage() throws IOException {
        endStroke();
        super.writePage();
    }

    @Override
    protected void endPage(PDPage page) {
        addBlankPages();
        List<String> lines = new ArrayList<>(above);
        written.toString().lines().map(TextPages::tidy).forEach(lines::add);
        lines.addAll(below);
        pages.add(new PrintedPage(getCurrentPageNo(), lines));
        written.getBuffer().setLength(0);
        above.clear();
        below.clear();
        letters = 0;
    }

    /** PDFBox passes over a page that has no content. */
    private void addBlankPages() {
        while (pages.size() < getCurrentPageNo() - 1) {
            pages.add(new PrintedPage(pages.size() + 1, List.of()));
        }
    }
}
