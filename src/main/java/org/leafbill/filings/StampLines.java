package org.leafbill.filings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.filings.FilingStamp.Kind;

/** Recognises the Commission's stamps in a line of text. */
final class StampLines {
    private static final int LONGEST = 400;
    private static final Pattern DATE = Pattern.compile(PrintedDates.FORM);
    private static final Pattern AT_HEAD = Pattern.compile("(?i) ?(?:(Received ?: ?" + PrintedDates.FORM
            + ")|(Status ?: ?(?:EFFECTIVE|CANCELL?ED|PENDING|SUSPENDED"
            + "|POSTPONED|WITHDRAWN|REJECTED|(?-i:[A-Z]{4,20}\\b)))|(Effective Date ?: ?" + PrintedDates.FORM + "))");
    private static final String AT_FOOT_FORM =
            "(?:Cancell?ed (?:by (?:\\d+ Rev|Doc|[Ss]upp|Orig|[Oo]rder)|[Ee]ffective \\d)"
                    + "|Suspension .{0,40}[Vv]acated on \\d|Suspended to \\d|Effective [Dd]ate [Pp]ostponed to \\d)";
    private static final Pattern AT_FOOT = Pattern.compile(AT_FOOT_FORM);
    private static final Pattern BY = Pattern.compile("(?i)by (?:(\\d{1,6}) Rev|Doc\\.? Num\\.? ?(\\d{1,6}))");
    private static final Pattern SUPPLEMENT = Pattern.compile("(?i)supplement (?:No\\.?|Number):? ?(\\d{1,6})");
    private static final Pattern FILED = Pattern.compile("(?i)filing date was (" + PrintedDates.FORM + ")");

    private StampLines() {}

    /** The stamps that make up the whole of a line whose spaces are single; none if it holds anything else. */
    static List<FilingStamp> read(String line) {
        List<FilingStamp> stamps = new ArrayList<>();
        if (line.length() > LONGEST) {
            return stamps;
        }
        Matcher head = AT_HEAD.matcher(line);
        int at = 0;
        while (head.region(at, line.length()).lookingAt()) {
            Kind kind = head.group(1) != null ? Kind.RECEIVED : head.group(2) != null ? Kind.STATUS : Kind.EFFECTIVE;
            stamps.add(new FilingStamp(kind, head.group().strip(), dateIn(head.group()), null, null, null));
            at = head.end();
        }
        String rest = line.substring(at).strip();
        if (rest.isEmpty()) {
            return stamps;
        }
        if (footStampAt(rest) != 0) {
            return List.of();
        }
        for (String each : rest.split(" (?=" + AT_FOOT_FORM + ")", -1)) {
            stamps.add(atFoot(each));
        }
        return stamps;
    }

    /** Where a stamp of the kind printed at the foot starts in a line, or -1. */
    static int footStampAt(String line) {
        Matcher found = AT_FOOT.matcher(line);
        return found.find() ? found.start() : -1;
    }

    /** Whether these are stamps, and all of the kinds printed above the header. */
    static boolean atHead(List<FilingStamp> stamps) {
        return !stamps.isEmpty()
                && stamps.stream()
                        .allMatch(stamp -> List.of(Kind.RECEIVED, Kind.STATUS, Kind.EFFECTIVE)
                                .contains(stamp.kind()));
    }

    private static FilingStamp atFoot(String text) {
        Kind kind;
        if (text.startsWith("Cancel")) {
            kind = text.matches("(?i)\\w+ by supp.*") ? Kind.WITHDRAWN : Kind.CANCELLED;
        } else if (text.startsWith("Suspension")) {
            kind = Kind.VACATED;
        } else {
            kind = text.startsWith("Suspended") ? Kind.SUSPENDED : Kind.POSTPONED;
        }
        Matcher by = BY.matcher(text);
        Matcher supplement = SUPPLEMENT.matcher(text);
        Matcher filed = FILED.matcher(text);
        return new FilingStamp(
                kind,
                text,
                dateIn(text.replaceFirst("(?i)^Cancel.* effective ", "")),
                by.find() ? Integer.valueOf(by.group(by.group(1) == null ? 2 : 1)) : null,
                supplement.find() ? Integer.valueOf(supplement.group(1)) : null,
                filed.find() ? PrintedDates.read(filed.group(1)) : null);
    }

    private static @Nullable LocalDate dateIn(String text) {
        Matcher date = DATE.matcher(text);
        return date.find() ? PrintedDates.read(date.group()) : null;
    }
}
