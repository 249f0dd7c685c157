package org.leafbill.formats.rates;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.formats.Upload;
import org.leafbill.input.Documents;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;
import org.leafbill.input.Texts;
import org.leafbill.revise.Change;
import org.leafbill.tariff.Catalog;

/** A file of rates to import: a URDB record or a sheet of dated figures, told apart by content. */
public final class RateFile {
    private static final int LOOKAHEAD = 4096;

    private final String name;
    private final @Nullable ImportedRates record;
    private final List<Figure> figures;

    /**
     * How to read a sheet.
     *
     * @param source for the figures that name none
     * @param decimalMark {@code point} or {@code comma}, where the sheet does not show it
     * @param dateOrder {@code mdy} or {@code dmy}, likewise
     */
    public record Options(
            @Nullable String source,
            @Nullable String decimalMark,
            @Nullable String dateOrder) {
        public Options {
            if (decimalMark != null && !decimalMark.matches("point|comma")) {
                throw Refusal.invalid("", Spelling.quote(decimalMark) + " is not a decimal mark. Use point or comma.");
            }
            if (dateOrder != null && !dateOrder.matches("mdy|dmy")) {
                throw Refusal.invalid("", Spelling.quote(dateOrder) + " is not a date order. Use mdy or dmy.");
            }
        }
    }

    /**
     * What an import does.
     *
     * @param change null, like {@code revision} and {@code file}, if every figure is there already
     * @param added how many figures are new; for a URDB record, how many lines it gave
     * @param newCodes the charges that a sheet brought and the schedule did not have
     * @param changed a sentence for each figure held that a sheet replaced
     */
    public record Outcome(
            @JsonIgnore @Nullable Change change,
            @Nullable Integer revision,
            @Nullable String file,
            int added,
            int skipped,
            List<String> newCodes,
            List<ImportedRates.Omission> leftOut,
            List<String> changed) {
        public Outcome(
                @Nullable Change change,
                @Nullable Integer revision,
                @Nullable String file,
                int added,
                int skipped,
                List<String> newCodes,
                List<ImportedRates.Omission> leftOut) {
            this(change, revision, file, added, skipped, newCodes, leftOut, List.of());
        }
    }

    private RateFile(String name, @Nullable ImportedRates record, List<Figure> figures) {
        this.name = name;
        this.record = record;
        this.figures = figures;
    }

    public static RateFile read(Upload upload, Options options) throws IOException {
        try (InputStream start = upload.open();
                InputStream whole = upload.open()) {
            return Texts.decode(start.readNBytes(LOOKAHEAD)).matches("(?s)\\s*([{\\[]|//|```json).*")
                    ? new RateFile(
                            upload.name(), UrdbReader.read(Documents.read(whole, Documents.Syntax.JSON)), List.of())
                    : new RateFile(upload.name(), null, FigureSheet.read(upload, options));
        } catch (Refusal refusal) {
            throw refusal.inFile(upload.name());
        }
    }

    /** The rates of a URDB record. A sheet's figures are no whole schedule, so it is refused. */
    public ImportedRates rates() {
        if (record == null) {
            throw Refusal.invalid("", "A sheet's figures are added to a schedule. Give --utility and --service-class.");
        }
        return record;
    }

    /** Works out the class's draft with this file in it. It writes nothing. */
    public Outcome into(Catalog catalog, String utility, String serviceClass) {
        if (record != null) {
            int lines = record.rates().get("charges") instanceof List<?> charges ? charges.size() : 0;
            return outcome(
                    new Figures.Added(record.draft(catalog, utility, serviceClass), lines, 0, List.of()),
                    record.leftOut());
        }
        try {
            return outcome(Figures.add(catalog, utility, serviceClass, figures), List.of());
        } catch (Refusal refusal) {
            throw refusal.faults().stream().allMatch(fault -> fault.line() != null) ? refusal.inFile(name) : refusal;
        }
    }

    private static Outcome outcome(Figures.Added added, List<ImportedRates.Omission> leftOut) {
        Change change = added.change();
        return new Outcome(
                change,
                change == null ? null : change.edition().revision(),
                change == null ? null : change.edition().tariffFile(),
                added.added(),
                added.skipped(),
                added.newCodes(),
                leftOut,
                added.changed());
    }
}
