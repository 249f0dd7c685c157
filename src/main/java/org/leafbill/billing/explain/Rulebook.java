package org.leafbill.billing.explain;

import java.util.List;
import org.leafbill.input.Fault;
import org.leafbill.tariff.LeafRevision;

/** The compiled rules of one leaf revision. */
public interface Rulebook {
    LeafRevision revision();

    /** A fresh working memory that reports each firing to the journal. */
    Session open(Journal journal);

    /** A fault of the rules as a user sees it, with the rule's file and line. */
    Fault locate(String pointer, RuleFault fault);

    /** Why each rule that is not among the journal's steps did not fire on its facts. */
    List<NotApplied> whyNot(Journal journal);

    /** Compiles rulebooks, or finds them compiled. */
    interface Source {
        Rulebook of(LeafRevision revision);
    }

    /** One working memory. */
    interface Session extends AutoCloseable {
        void insert(Object fact);

        /** Fires rules until none is ready; those that are ready together fire in the order written. */
        void fire();

        @Override
        void close();
    }
}
