package org.leafbill.filings;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Refusal;

/**
 * A filing as an answer lists it. A leaf has {@code leaf} and {@code revision}, and a statement {@code type} and
 * {@code number}.
 *
 * @param reason why it is not in force, or what is unclear
 * @param comparedWith the revision or statement before it, if that was among the files
 */
public record ListedFiling(
        String file,
        int page,
        String title,
        @Nullable String company,
        String psc,
        @Nullable String leaf,
        @Nullable Integer revision,
        @Nullable String type,
        @Nullable Integer number,
        @Nullable Integer supersedes,
        @Nullable String order,
        @Nullable LocalDate initialEffective,
        @Nullable LocalDate received,
        @Nullable LocalDate effective,
        @Nullable LocalDate cancelledOn,
        TimeInForce.Kind standing,
        TimeInForce.@Nullable InForce inForce,
        @Nullable String reason,
        List<FilingStamp> stamps,
        @Nullable Integer comparedWith,
        List<ListedFigure> changedFigures,
        List<Passage> passages,
        List<String> notes,
        String text,
        @JsonIgnore @Nullable Redline redline) {
    /** A changed figure, with the words around it on each side. */
    public record ListedFigure(
            @JsonSerialize(using = AsNumber.class) Number before,
            @JsonSerialize(using = AsNumber.class) Number after,
            String beforeText,
            String afterText) {}

    /** Writes a figure as a JSON number with its printed digits, where amounts elsewhere are strings. */
    static final class AsNumber extends JsonSerializer<BigDecimal> {
        @Override
        public void serialize(BigDecimal value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeNumber(value.toPlainString());
        }
    }

    static ListedFiling of(Filing filing, @Nullable Filing before) {
        FilingHeader header = filing.header();
        boolean leaf = header.kind() == FilingHeader.Kind.LEAF;
        List<String> notes = new ArrayList<>(filing.notes());
        Redline redline = null;
        Integer comparedWith = null;
        if (before != null) {
            try {
                redline = Redline.between(before.text(), filing.text());
                comparedWith = before.header().number();
            } catch (Refusal tooLong) {
                notes.add("It is too long to compare with the one before it. " + tooLong.getMessage());
            }
        }
        return new ListedFiling(
                filing.file(),
                filing.page(),
                header.title(),
                header.company(),
                header.psc(),
                leaf ? header.name() : null,
                leaf ? header.number() : null,
                leaf ? null : header.name(),
                leaf ? null : header.number(),
                header.supersedes(),
                header.order(),
                header.initialEffective(),
                filing.received(),
                filing.effective(),
                filing.cancelledOn(),
                filing.timeInForce().kind(),
                filing.timeInForce().inForce(),
                filing.timeInForce().reason(),
                filing.stamps(),
                comparedWith,
                redline == null ? List.of() : figures(redline),
                redline == null ? List.of() : redline.passages(),
                notes,
                filing.text(),
                redline);
    }

    private static List<ListedFigure> figures(Redline redline) {
        return redline.changedFigures().stream()
                .map(each -> new ListedFigure(
                        each.before().value(),
                        each.after().value(),
                        each.before().inContext(),
                        each.after().inContext()))
                .toList();
    }

    /** When it was in force, or why not, for a person. */
    public String inWords() {
        return new TimeInForce(standing, inForce, reason).inWords();
    }
}
