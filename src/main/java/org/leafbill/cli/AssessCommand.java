package org.leafbill.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Assessor;
import org.leafbill.billing.Calculator;
import org.leafbill.formats.Upload;
import org.leafbill.formats.request.FileOptions;
import org.leafbill.formats.request.SubscriberSheet;
import org.leafbill.formats.usage.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leafbill assess}. */
@Command(
        name = "assess",
        header = "Say whether an account is eligible, and what connecting it costs the customer.",
        description = "A fact that is missing is asked for, never assumed. See examples/assessments.")
final class AssessCommand implements Callable<Integer> {
    @Mixin
    private RequestOption request;

    @Option(
            names = "--subscribers",
            paramLabel = "SHEET",
            description = "A host's allocation form to check, as CSV or XLSX.")
    private @Nullable Path subscribers;

    @Option(
            names = "--date-order",
            paramLabel = "mdy|dmy",
            description = "How to read a date such as 03/04/2026 in it.")
    private String dateOrder = "";

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "How to read a number such as 1,250 in it.")
    private String decimalMark = "";

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Calculator calculator = home.calculator();
        Assessor assessor = new Assessor(calculator);
        ReadOptions options = FileOptions.of(Map.of("date-order", dateOrder, "decimal-mark", decimalMark))
                .read();
        Upload sheet = subscribers == null ? null : upload(subscribers);
        output.print(
                request.answer(given -> sheet == null
                        ? assessor.assess(given)
                        : SubscriberSheet.of(sheet, options, given, calculator.catalog())
                                .asSubscribers(assessor::assess)),
                AnswerText::assessment);
        return 0;
    }

    /** Opening it first names a missing file as plainly as a missing request. */
    private static Upload upload(Path file) throws IOException {
        Inputs.open(file).close();
        return Upload.of(file.toString(), file);
    }
}
