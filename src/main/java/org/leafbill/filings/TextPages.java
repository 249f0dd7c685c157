package org.leafbill.filings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts plain text into pages: at a form feed, at a line such as "===== PDF page 531 =====", and at each new header. */
final class TextPages {
    private static final Pattern MARK =
            Pattern.compile("(?i)[=-]{3,20} ?(?:PDF )?page (\\d{1,6})(?: of \\d+)? ?[=-]{3,20}");
    private static final Pattern OPENS_HEADER = Pattern.compile("(?i)P\\.? ?S\\.? ?C\\b");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
    private static final Pattern MARKDOWN = Pattern.compile(
            "^#{1,6} |^[-*] (?=\\(?\\w{1,4}[.)] )|\\*\\*(?=\\w)|(?<=[\\w.:)])\\*\\*|\\\\(?=[$*_#.\\[\\]])");

    private final List<PrintedPage> pages = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private int number = 1;

    private TextPages() {}

    static List<PrintedPage> read(String text) {
        TextPages all = new TextPages();
        for (String sheet : text.split("\f", -1)) {
            sheet.lines().forEach(all::add);
            all.endPage();
        }
        return all.pages;
    }

    /** A line with single spaces, and no character that does not show. */
    static String tidy(String line) {
        return SPACES.matcher(UNSEEN.matcher(line).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    private void add(String printed) {
        String line = MARKDOWN.matcher(tidy(printed)).replaceAll("");
        Matcher mark = MARK.matcher(line);
        if (mark.matches()) {
            endPage();
            number = Integer.parseInt(mark.group(1));
        } else if (!line.isEmpty()
                || (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty())) {
            lines.add(line);
        }
    }

    private void endPage() {
        int start = 0;
        int header = -1;
        for (int i = 0; i < lines.size(); i++) {
            if (i > header && opensHeader(i)) {
                int cut = withStampsAbove(i, Math.max(start, header));
                // What stands above the first header is a page of its own only if it is too long to be part of it.
                if (header >= 0 || cut > HeaderReader.LINES / 2) {
                    addPage(start, cut);
                    start = cut;
                }
                header = i;
            }
        }
        addPage(start, lines.size());
        lines.clear();
    }

    private boolean opensHeader(int at) {
        if (!OPENS_HEADER.matcher(lines.get(at)).lookingAt()) {
            return false;
        }
        List<String> ahead = lines.subList(at, Math.min(lines.size(), at + 2 * HeaderReader.LINES)).stream()
                .filter(line -> !line.isEmpty() && StampLines.read(line).isEmpty())
                .toList();
        // A sentence that starts with a schedule's name may stand just above the next header.
        return new HeaderReader(ahead).header() != null
                && ahead.stream()
                        .skip(1)
                        .limit(4)
                        .noneMatch(line -> OPENS_HEADER.matcher(line).lookingAt());
    }

    /** Text that starts with its footer is in the order of drawing, in which a page's stamps follow it. */
    private int withStampsAbove(int header, int limit) {
        boolean drawn = lines.get(0).startsWith("Issued by");
        int cut = header;
        while (cut > limit) {
            String above = lines.get(cut - 1);
            if (!above.isEmpty()
                    && !(drawn ? above.startsWith("Issued by") : StampLines.atHead(StampLines.read(above)))) {
                break;
            }
            cut--;
        }
        return cut;
    }

    private void addPage(int from, int to) {
        if (to > from) {
            FilingReader.requirePages(pages.size() + 1);
            pages.add(new PrintedPage(number++, lines.subList(from, to)));
        }
    }
}
