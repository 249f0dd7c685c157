package org.leafbill.filings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One page, sorted into its header, stamps, body and footer. */
final class PrintedPage {
    private static final Pattern FOOTER = Pattern.compile("I(?i:ssued by) ?(?:: ?| )(\\p{Lu}.{0,300})");
    private static final Pattern UNDER_FOOTER =
            Pattern.compile("(?i)(?:(?:Dated?|Issued) ?:? ?)?" + PrintedDates.FORM + "|\\(Name of Officer.*");

    /** How near to either end of the page the footer is, in lines. */
    private static final int MARGIN = 5;

    private final int number;
    private final List<FilingStamp> stamps = new ArrayList<>();
    private final List<String> lines;
    private final HeaderReader reader;
    private @Nullable FilingHeader header;
    private @Nullable String issuedBy;

    /** The lines have single spaces, and none at either end. */
    PrintedPage(int number, List<String> printed) {
        this.number = number;
        lines = withoutStamps(printed);
        takeFooter();
        List<Integer> filled = filled();
        reader = new HeaderReader(
                filled.stream().limit(HeaderReader.LINES).map(lines::get).toList());
        header = reader.header();
        if (header != null) {
            lines.subList(0, filled.get(reader.length() - 1) + 1).clear();
            header = withOrderAtFoot(header);
        }
    }

    private List<String> withoutStamps(List<String> printed) {
        List<String> rest = new ArrayList<>();
        int words = 0;
        for (int i = 0; i < printed.size(); i++) {
            String line = printed.get(i);
            int over = FOOTER.matcher(line).lookingAt() ? StampLines.footStampAt(line) : -1;
            if (over > 0) {
                rest.add(line.substring(0, over).strip());
                line = line.substring(over);
            }
            List<FilingStamp> read = StampLines.read(line);
            // A body may have a line such as "Effective Date: ...", but not beside another stamp.
            boolean stray = read.size() == 1
                    && StampLines.atHead(read)
                    && words > 1
                    && !isStamp(printed, i, -1)
                    && !isStamp(printed, i, 1);
            if (read.isEmpty() || stray) {
                rest.add(line);
                words += line.isEmpty() ? 0 : 1;
            } else {
                stamps.addAll(read);
            }
        }
        return rest;
    }

    private static boolean isStamp(List<String> printed, int from, int step) {
        int at = from + step;
        while (at >= 0 && at < printed.size() && printed.get(at).isEmpty()) {
            at += step;
        }
        return at >= 0 && at < printed.size() && StampLines.atHead(StampLines.read(printed.get(at)));
    }

    /** Text copied from a PDF may have the footer first. */
    private void takeFooter() {
        List<Integer> filled = filled();
        for (int i = filled.size() - 1; i >= 0; i--) {
            Matcher footer = FOOTER.matcher(lines.get(filled.get(i)));
            if ((i == 0 || i >= filled.size() - MARGIN) && footer.matches()) {
                issuedBy = footer.group(1);
                lines.set(filled.get(i), "");
                for (int under : filled.subList(i + 1, i == 0 ? 1 : filled.size())) {
                    if (UNDER_FOOTER.matcher(lines.get(under)).matches()) {
                        lines.set(under, "");
                    }
                }
                return;
            }
        }
    }

    private FilingHeader withOrderAtFoot(FilingHeader read) {
        List<Integer> filled = filled();
        for (int i = Math.max(0, filled.size() - MARGIN); read.order() == null && i < filled.size(); i++) {
            String order = HeaderReader.order(lines.get(filled.get(i)));
            if (order != null) {
                StringBuilder whole = new StringBuilder(order);
                String last = lines.set(filled.get(i), "");
                for (int at : filled.subList(i + 1, filled.size())) {
                    if (!HeaderReader.runsOn(last, lines.get(at))) {
                        break;
                    }
                    last = lines.set(at, "");
                    whole.append(' ').append(last);
                }
                return new FilingHeader(
                        read.kind(),
                        read.company(),
                        read.psc(),
                        read.name(),
                        read.number(),
                        read.supersedes(),
                        read.initialEffective(),
                        order.isEmpty() ? null : whole.toString());
            }
        }
        return read;
    }

    private List<Integer> filled() {
        List<Integer> filled = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty()) {
                filled.add(i);
            }
        }
        return filled;
    }

    int number() {
        return number;
    }

    @Nullable
    FilingHeader header() {
        return header;
    }

    HeaderReader reader() {
        return reader;
    }

    List<FilingStamp> stamps() {
        return stamps;
    }

    @Nullable
    String issuedBy() {
        return issuedBy;
    }

    /** The body, with at most one blank line in a row. */
    String body() {
        return String.join("\n", lines).replaceAll("\n{3,}", "\n\n").strip();
    }
}
