package org.leafbill.audit;

import java.util.function.UnaryOperator;
import org.leafbill.billing.credit.Carried;

/**
 * A mistake that a utility might have made on one bill.
 *
 * @param mistake the subject of a sentence, such as "Billing it without its opening credit"
 * @param closing what the mistake then does to the credit that the bill leaves
 * @param lost the credit that it drops, which may turn up on a later bill
 */
record Suspect(Audit.Kind kind, String mistake, Trial trial, UnaryOperator<Carried> closing, Carried lost) {
    Suspect(Audit.Kind kind, String mistake, Trial trial) {
        this(kind, mistake, trial, UnaryOperator.identity(), Carried.NOTHING);
    }
}
