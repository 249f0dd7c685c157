package org.leafbill.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.leafbill.billing.Calculator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill bill}. */
@Command(
        name = "bill",
        header = "Bill one request and explain every line.",
        description = "The request gives the account, its rates and its usage. The examples folder has one for each "
                + "service option. No server or database is started.")
final class BillCommand implements Callable<Integer> {
    @Mixin
    private BillRequestOption request;

    @Mixin
    private BillOutput output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Calculator calculator = home.calculator();
        output.print(request.answer(calculator.catalog(), document -> calculator.bill(document)));
        return 0;
    }
}
