package org.leafbill.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bills;
import org.leafbill.billing.Calculator;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Proposal;
import org.leafbill.tariff.FiledStatement;
import org.leafbill.tariff.GeneralRules;
import org.leafbill.tariff.LeafRevision;
import org.leafbill.tariff.Publishable;
import org.leafbill.tariff.ServiceSchedule;

/** Bills one request under either side of a proposal. */
final class ProposalBills {
    private final Calculator calculator;
    private final Proposal proposal;
    private final Node document;
    private final Field request;
    private final String utility;
    private final String option;
    private final boolean known;

    ProposalBills(Calculator calculator, Proposal proposal, Node document) {
        this.calculator = calculator;
        this.proposal = proposal;
        this.document = document;
        this.request = Field.root(document, new Faults());
        this.utility =
                Objects.requireNonNullElse(request.get("account").get("utility").name(), "");
        this.option =
                Objects.requireNonNullElse(request.get("account").get("option").name(), "");
        this.known = calculator.catalog().options(utility).contains(option)
                || (option.equals(GeneralRules.NO_GENERATOR)
                        && calculator.catalog().utilities().contains(utility));
    }

    /** The request's own account, then its satellites. */
    static List<Field> owners(Field request) {
        List<Field> owners = new ArrayList<>(List.of(request));
        owners.addAll(request.get("remote").get("satellites").items(Limits.SATELLITES));
        return owners;
    }

    /** False only if the proposal surely leaves the request alone. One that is not understood is tried, and refused. */
    boolean inScope() {
        return !known || proposal.parts().stream().anyMatch(this::touches);
    }

    Bills bill(Proposal.Stage stage) {
        List<LeafRevision> named = new ArrayList<>();
        for (Proposal.Part part : proposal.parts()) {
            if (stage.of(part) instanceof LeafRevision revision && (!known || touches(part))) {
                if (known
                        && !revision.belongsTo(utility, option)
                        && revision.support().partOf().isEmpty()) {
                    throw Refusal.invalid("/account/option", revision.name() + " does not serve this option.");
                }
                named.add(revision.serves(utility, option) ? 0 : named.size(), revision);
            }
        }
        Node asked = document;
        for (ServiceSchedule schedule : proposal.revisions(stage, ServiceSchedule.class)) {
            if (schedule.utility().equals(utility)) {
                asked = naming(asked, schedule, List.of("rules", "schedules", schedule.serviceClass()));
            }
        }
        for (FiledStatement statement : proposal.revisions(stage, FiledStatement.class)) {
            if (statement.utility().equals(utility)) {
                asked = naming(asked, statement, List.of("rules", "statements", statement.statement()));
            }
        }
        return calculator.billUnder(asked, named);
    }

    private boolean touches(Proposal.Part part) {
        if (part.to() instanceof ServiceSchedule schedule) {
            return schedule.utility().equals(utility)
                    && owners(request).stream().anyMatch(owner -> mayUse(owner, schedule));
        }
        if (part.to() instanceof FiledStatement statement) {
            return statement.utility().equals(utility);
        }
        return Stream.of(Proposal.Stage.values())
                .anyMatch(stage -> stage.of(part) instanceof LeafRevision leaf && leaf.belongsTo(utility, option));
    }

    /** A class that is missing or is not held may be a slip for this one, and must not vanish from the study. */
    private boolean mayUse(Field owner, ServiceSchedule schedule) {
        String serviceClass = owner.get("account").get("serviceClass").name();
        return !owner.get("rates").present()
                && (serviceClass == null
                        || ServiceSchedule.key(serviceClass).equals(schedule.serviceClass())
                        || calculator.catalog().schedule(utility, serviceClass, null) == null);
    }

    /** Sets a revision's number at a path, after any that is there. What is not an object is left to be refused. */
    private static Node naming(@Nullable Node at, Publishable revision, List<String> path) {
        if (path.isEmpty()) {
            return new Node.Scalar(Integer.toString(revision.edition().revision()), false, 0);
        }
        Node node = at == null || (at instanceof Node.Scalar one && one.text() == null) ? Node.Fields.empty() : at;
        String name = path.get(0);
        return node instanceof Node.Fields object
                ? object.with(name, null)
                        .with(name, naming(object.fields().get(name), revision, path.subList(1, path.size())))
                : node;
    }
}
