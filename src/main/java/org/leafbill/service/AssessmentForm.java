package org.leafbill.service;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafbill.billing.Assessor;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.assessment.Assessment;
import org.leafbill.exact.Words;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.SubscriberSheet;
import org.leafbill.formats.usage.ReadOptions;
import org.leafbill.input.Refusal;
import org.leafbill.input.Spelling;

/** An assessment request that comes as {@code multipart/form-data}, with a sheet of subscribers. */
public final class AssessmentForm {
    private static final List<String> PARTS = List.of("request", "subscribers", "date-order", "decimal-mark");

    private AssessmentForm() {}

    public static Assessment assess(HttpHeaders headers, InputStream body, Calculator calculator) {
        return Parts.with(headers, body, Upload.LARGEST, parts -> {
            Map<String, Parts.Part> named = new HashMap<>();
            for (Parts.Part part : parts) {
                if (!PARTS.contains(part.name())) {
                    throw Refusal.invalid(
                            "",
                            Spelling.quote(part.name()) + " is not a known part. The parts are " + Words.all(PARTS)
                                    + ".");
                }
                if (named.put(part.name(), part) != null) {
                    throw Refusal.invalid("", "The part " + Spelling.quote(part.name()) + " is given more than once.");
                }
            }
            Parts.Part request = named.get("request");
            if (request == null) {
                throw Refusal.invalid("", "The form needs a part named \"request\", in JSON or YAML.");
            }
            Parts.Part sheet = named.get("subscribers");
            ReadOptions options = Form.of(null, parts).options().read();
            Assessor assessor = new Assessor(calculator);
            return sheet == null || sheet.isLeftEmpty()
                    ? assessor.assess(request.document())
                    : SubscriberSheet.of(sheet.upload(), options, request.document(), calculator.catalog())
                            .asSubscribers(assessor::assess);
        });
    }
}
