package org.leafbill.web;

import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.ledger.Accounts;
import org.leafbill.ledger.ChargeEdits;
import org.leafbill.ledger.Patches;
import org.leafbill.ledger.Terms;
import org.leafbill.ledger.TermsLog;
import org.leafbill.service.Engine;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.declared.Declarations;
import org.leafbill.web.RequestForm.Section;

/**
 * Turns an edited form of terms into a change of just the fields that were edited. The form says which terms it was
 * filled from: those of the day {@code shown}, at a {@code version}.
 */
final class TermsEditor {
    private static final String START = "start";
    private static final Set<Section> OWN_TERMS =
            Set.of(Section.ACCOUNT, Section.RATES, Section.OPENING, Section.STATEMENTS, Section.STORED_TERMS);

    final TermWords words;
    private final String id;
    private final Accounts accounts;
    private final TermsLog log;
    private final Catalog catalog;

    /**
     * @param version of the terms that the patch is for
     * @param clashes fields that someone else has changed meanwhile, from their value to this form's
     * @param asTyped from a pointer into the patched terms to one into the form, whose charges may be in other rows
     */
    record Edited(Node.Fields patch, int version, List<TermWords.Reworded> clashes, UnaryOperator<String> asTyped) {
        /** The ledger's refusal of the patch, with each fault at the form's own field. */
        Refusal retold(Refusal refusal) {
            return refusal.retold(
                    fault -> fault.retold(asTyped.apply(fault.pointer().replaceFirst("^/patch", "")), fault.detail()));
        }
    }

    TermsEditor(Engine engine, String id) {
        this.id = id;
        this.accounts = new Accounts(engine.database());
        this.log = new TermsLog(engine.database());
        this.catalog = engine.calculator().catalog();
        String utility = Field.root(accounts.next(id), new Faults())
                .at("/account/utility")
                .text();
        this.words = new TermWords(
                utility == null ? Declarations.NONE : catalog.sets().declaredBy(utility));
    }

    /** The form for these terms. A satellite's asks for what its host's option declares. */
    RequestForm form(Node.Fields terms) {
        return accounts.summary(id).host() == null
                ? RequestForm.of(catalog, editable(terms), OWN_TERMS)
                : RequestForm.under(
                        catalog,
                        editable(terms).with("remote", null),
                        Set.of(Section.SATELLITE_TERMS),
                        accounts.next(id));
    }

    /** The terms without their satellites, which have a page of their own. */
    static Node.Fields unlisted(Node.Fields terms) {
        return terms.with("remote", remote(terms).with("satellites", null));
    }

    /** It is empty rather than absent, since a patch that removed it would remove the satellites too. */
    static Node.Fields remote(Node.Fields terms) {
        return terms.fields().get("remote") instanceof Node.Fields remote ? remote : Node.Fields.empty();
    }

    /** The value of a form's {@code shown}. */
    static String shown(@Nullable LocalDate day) {
        return Objects.toString(day, START);
    }

    /** {@code from} is the day of the change, or null for the account's next period. */
    Edited edit(Submission sent, Node.Fields typed, @Nullable LocalDate from) {
        Accounts.InForce now = accounts.termsOn(id, from);
        LocalDate day = Objects.requireNonNullElse(now.on(), LocalDate.MIN);
        int seen = Objects.requireNonNullElse(hidden(sent, "version").whole(1, Integer.MAX_VALUE), now.version());
        LocalDate shown = sent.text("shown").equals(START)
                ? LocalDate.MIN
                : Objects.requireNonNullElse(hidden(sent, "shown").date(), day);

        Node.Fields then = editable(log.asOf(id, day, seen));
        Node.Fields current = editable(now.document());
        Node.Fields filled = editable(log.asOf(id, shown, seen));
        Node.Fields mine = ChargeEdits.merged(filled, typed.with("remote", remote(typed)), then);
        Node.Fields wanted = ChargeEdits.merged(then, mine, current);
        Node.Fields patch = ChargeEdits.needsWholeList(filled, typed)
                ? Patches.between(current, wanted)
                : ChargeEdits.patchByCode(current, wanted);
        return new Edited(
                patch,
                now.version(),
                words.between(ChargeEdits.merged(then, current, mine), wanted),
                pointer -> ChargeEdits.asTyped(pointer, current, patch, typed));
    }

    /** Asks whether to go on over someone else's change, unless there is none or that has been answered. */
    @Nullable
    Response clash(Submission sent, Edited edited, String form) {
        String answer = Integer.toString(edited.version);
        if (edited.clashes.isEmpty() || sent.text(LedgerQuestions.AGREED).equals(answer)) {
            return null;
        }
        List<Terms> all = accounts.summary(id).terms();
        Terms last = all.get(all.size() - 1);
        List<String> points = new ArrayList<>(
                List.of("The terms were last changed by " + last.by() + ", " + Show.inNewYork(last.at()) + "."));
        edited.clashes.forEach(line -> points.add(
                line.label() + " is now " + orNone(line.before()) + ". Yours is " + orNone(line.after()) + "."));
        return LedgerQuestions.ask("Someone else has changed the same thing", points, form, "Use mine instead", answer);
    }

    /** One of the form's hidden fields. The page wrote it, so anything unreadable counts as absent. */
    static Field hidden(Submission sent, String name) {
        return Field.root(new Node.Scalar(sent.text(name), true, 0), new Faults());
    }

    /** A conversion belongs to one day, so a form starts without it. */
    private static Node.Fields editable(Node.Fields terms) {
        return unlisted(terms).with("conversion", null);
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "not given" : value;
    }
}
