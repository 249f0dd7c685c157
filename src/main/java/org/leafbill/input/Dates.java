package org.leafbill.input;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Dates and moments as requests write them, in New York's time. */
public final class Dates {
    public static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    /** The one source of the time. */
    public static final Clock SYSTEM_CLOCK = Clock.system(NEW_YORK);

    // The two usual forms are read directly: the general parser would take a third of the time of a bill.
    private static final String DATE = "####-##-##";
    private static final String WESTERN_MINUTE = DATE + "T##:##-##:00";

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmxxx");

    private Dates() {}

    /** A real ISO date within the stated years, or null. */
    public static @Nullable LocalDate date(String text) {
        try {
            LocalDate date = hasShape(text, DATE) ? plainDate(text) : LocalDate.parse(text.strip());
            return inRange(date.getYear()) ? date : null;
        } catch (DateTimeException notADate) {
            return null;
        }
    }

    /** A date, meaning its midnight in New York, or a whole-second date-time with an offset; otherwise null. */
    public static @Nullable Instant moment(String text) {
        String plain = text.strip();
        if (plain.length() <= DATE.length()) {
            LocalDate date = date(plain);
            return date == null ? null : midnight(date);
        }
        try {
            OffsetDateTime time = hasShape(plain, WESTERN_MINUTE)
                    ? plainDate(plain)
                            .atTime(number(plain, 11, 13), number(plain, 14, 16))
                            .atOffset(ZoneOffset.ofHours(-number(plain, 17, 19)))
                    : OffsetDateTime.parse(plain.replaceFirst(" ", "T"));
            return inRange(time.getYear()) && time.getNano() == 0 ? time.toInstant() : null;
        } catch (DateTimeException notAMoment) {
            return null;
        }
    }

    public static Instant midnight(LocalDate date) {
        return date.atStartOfDay(NEW_YORK).toInstant();
    }

    public static LocalDate dayOf(Instant moment) {
        return LocalDate.ofInstant(moment, NEW_YORK);
    }

    /** A moment on New York's clock, with its offset. */
    public static String show(Instant moment) {
        return MOMENT.format(moment.atZone(NEW_YORK));
    }

    private static boolean hasShape(String text, String shape) {
        boolean same = text.length() == shape.length();
        for (int i = 0; same && i < shape.length(); i++) {
            char c = text.charAt(i);
            same = shape.charAt(i) == '#' ? c >= '0' && c <= '9' : c == shape.charAt(i);
        }
        return same;
    }

    private static LocalDate plainDate(String text) {
        return LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }

    private static boolean inRange(int year) {
        return year >= Limits.FIRST_YEAR && year <= Limits.LAST_YEAR;
    }
}
