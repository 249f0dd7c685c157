package org.leafbill.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.leafbill.billing.Assessor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill assess}. */
@Command(
        name = "assess",
        header = "Say whether an account is eligible, and what connecting it costs the customer.",
        description = "A fact that is missing is asked for, never assumed. See examples/assessments.")
final class AssessCommand implements Callable<Integer> {
    @Mixin
    private RequestOption request;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Assessor assessor = new Assessor(home.calculator());
        output.print(request.answer(assessor::assess), AnswerText::assessment);
        return 0;
    }
}
