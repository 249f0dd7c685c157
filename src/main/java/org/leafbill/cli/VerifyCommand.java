package org.leafbill.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.leafbill.ledger.Verifier;
import org.leafbill.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code leafbill verify}. */
@Command(
        name = "verify",
        header = "Prove that the ledger balances and that every posted bill recomputes to the cent.",
        description = "It changes nothing. While a service has the embedded database open, use GET /v1/verification.")
final class VerifyCommand implements Callable<Integer> {
    @Mixin
    private StoreOption store;

    @Mixin
    private OutputOption output;

    @Mixin
    private HomeOption home;

    @Override
    public Integer call() throws IOException {
        Verifier.Result result;
        try (Database database = store.openExisting()) {
            result = Verifier.verify(database, home.library(database).calculator());
        }
        output.print(result, (unused, page) -> {
            result.faults().forEach(fault -> page.wrapped("! ", fault.detail()));
            page.line(
                    "Books: " + result.books() + ". Bills: " + result.bills() + ". Entries: " + result.entries() + ".");
            page.line(
                    result.clean() ? "The ledger balances, and every bill recomputes." : "The ledger does not verify.");
        });
        return result.clean() ? 0 : 1;
    }
}
