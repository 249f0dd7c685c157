package org.leafbill.study;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.portfolio.Portfolio;

/**
 * What one line of a portfolio comes to: its bills, or else why it has none.
 *
 * @param account given with the errors, if the request names one, and always for a spreadsheet's account
 */
public record BatchLine(
        long line,
        @Nullable List<Bill> bills,
        @Nullable String account,
        @Nullable List<Fault> errors) {

    private static final ObjectWriter EXPLAINED = Json.mapper().writer();
    private static final ObjectWriter UNEXPLAINED =
            Json.mapper().copy().addMixIn(Bill.class, Unexplained.class).writer();

    /** A step's sentence is made only when it is read, so leaving it out saves that work too. */
    @JsonIgnoreProperties("explanation")
    private interface Unexplained {}

    public static BatchLine of(Portfolio.Request request, Calculator calculator) {
        String account = request.account();
        try {
            Node document = request.document().get();
            account =
                    Field.root(document, new Faults()).get("account").get("id").name();
            return new BatchLine(request.line(), calculator.bill(document).bills(), request.account(), null);
        } catch (Refusal refusal) {
            List<Fault> errors = request.placed(refusal.faults());
            return new BatchLine(request.lineOf(errors), null, account, errors);
        }
    }

    /** Writes it as one line of JSON, and leaves the stream open. */
    public void write(OutputStream out, boolean explain) throws IOException {
        (explain ? EXPLAINED : UNEXPLAINED)
                .withoutFeatures(JsonGenerator.Feature.AUTO_CLOSE_TARGET, JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
                .writeValue(out, this);
        out.write('\n');
    }
}
