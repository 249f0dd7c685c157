package org.leafbill.tariff;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Field;
import org.leafbill.input.Spelling;
import org.leafbill.tariff.rates.RateSchedule;
import org.leafbill.tariff.rates.RatesReader;

/**
 * One revision of a service class's rates. It holds every dated figure, so the newest that is published serves all
 * dates, and the earlier ones remain to reproduce past bills.
 *
 * @param example whether the figures are made up, which every bill that uses them then says
 * @param notice what a reader of the bill must know about the figures, such as charges that they lack
 */
public record ServiceSchedule(
        Edition edition,
        String utility,
        String serviceClass,
        String title,
        boolean draft,
        boolean example,
        @Nullable String notice,
        RateSchedule rates,
        String hash)
        implements Publishable {
    private static final Pattern FOLDER = Pattern.compile("[^/]+/rates/sc-[^/]+");
    private static final int LAST_REVISION = 999_999;

    /** A schedule as a bill or a listing cites it. */
    public record Cited(
            String utility, String serviceClass, int revision, String title, boolean example, String hash) {}

    /** A service class as it is filed: "SC 1", "sc-1" and "1" are all "1". */
    public static String key(String serviceClass) {
        return serviceClass.strip().toLowerCase(Locale.ROOT).replaceFirst("^sc[ -]*(no\\.? *)?(?=[0-9])", "");
    }

    public static String folder(String utility, String serviceClass) {
        return utility + "/rates/sc-" + key(serviceClass);
    }

    public static boolean isOne(Edition edition) {
        return FOLDER.matcher(edition.folder()).matches();
    }

    static @Nullable ServiceSchedule read(Field root, Edition edition, String text, boolean draft) {
        if (!root.object(
                "utility",
                "serviceClass",
                "revision",
                "title",
                "draft",
                "example",
                "notice",
                "citeSources",
                "sources",
                "rates")) {
            return null;
        }
        String utility = root.get("utility").required().name();
        String serviceClass = root.get("serviceClass").required().name();
        Integer revision = root.get("revision").required().whole(0, LAST_REVISION);
        String title = root.get("title").required().name();
        boolean example = root.get("example").flagOr(false);
        String notice = root.get("notice").text();
        root.get("sources")
                .entries()
                .values()
                .forEach(source -> source.required().text());
        RateSchedule rates = RatesReader.read(
                root.get("rates").required(),
                edition.tariffFile() + "#/rates",
                root.get("citeSources").flagOr(false));
        if (utility == null || serviceClass == null || revision == null || title == null || rates == null) {
            return null;
        }
        if (!edition.equals(new Edition(folder(utility, serviceClass), revision, 1))) {
            root.get("revision")
                    .fault("The utility, serviceClass and revision here belong in the file "
                            + Spelling.printable(new Edition(folder(utility, serviceClass), revision, 1).tariffFile())
                            + ".");
        }
        return new ServiceSchedule(
                edition,
                utility,
                key(serviceClass),
                title,
                draft,
                example,
                notice,
                rates,
                Hashes.of(DraftMark.takeOff(text)));
    }

    public Cited cited() {
        return new Cited(utility, serviceClass, edition.revision(), title, example, hash);
    }

    @Override
    public String name() {
        return utility + " service class " + serviceClass + " rates, revision " + edition.revision();
    }

    /** A schedule has no date of its own: each of its figures does. */
    @Override
    public LocalDate effective() {
        return LocalDate.EPOCH;
    }

    @Override
    public Map<String, String> defaults() {
        return Map.of();
    }
}
