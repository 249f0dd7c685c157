package org.leafbill.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafbill.billing.explain.Warning;
import org.leafbill.input.Fault;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.ledger.Ledger;
import org.leafbill.ledger.RebillOffer;

/** What an account's page asks before it records anything. Each is a 409 of markup, shown beside the form as it was typed. */
final class LedgerQuestions {
    /** The button that answers yes sends the form again with this field. */
    static final String AGREED = "agreed";

    private static final int MOST_POINTS = 20;
    private static final Pattern DOTTED = Pattern.compile("(?:[\\w-]+\\.)+([\\w-]+)");

    @CheckedTemplate(basePath = "accounts")
    static final class Views {
        private Views() {}

        static native TemplateInstance question(
                String title, List<String> points, String form, String button, String answer);

        static native TemplateInstance offer(List<String> points, String id, String request);

        static native TemplateInstance recorded(List<Warning> warnings, String link);
    }

    private LedgerQuestions() {}

    static Response ask(String title, List<String> points, String form, String button, String answer) {
        return conflict(Views.question(title, few(points), form, button, answer));
    }

    /** Does the work or, where only a rebill may, leads to that rebill's preview. */
    static Response offeringRebill(Supplier<Response> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            if (!(refusal.rebill() instanceof RebillOffer offer)) {
                throw refusal.retold(fault ->
                        new Fault(fault.pointer(), withDays(fault.detail()), fault.file(), fault.line(), fault.code()));
            }
            return conflict(Views.offer(
                    few(refusal.faults().stream().map(Fault::detail).toList()), offer.account(), request(offer)));
        }
    }

    /** An offered rebill, less its stock reason and the confirmation that goes with that. */
    static String request(Object offer) {
        Node request = Field.root(Json.node(offer), new Faults()).get("request").node();
        return Json.write(((Node.Fields) Objects.requireNonNull(request))
                .with("reason", null)
                .with("confirm", null));
    }

    /** Opens a page, after showing any warnings. */
    static Response recorded(List<Warning> warnings, String link) {
        return warnings.isEmpty()
                ? PageResponses.goTo(link)
                : Response.ok(Views.recorded(plain(warnings), link)).build();
    }

    /** The ledger's warnings, with words for the API's dotted names. */
    static List<Warning> plain(List<Warning> warnings) {
        return warnings.stream()
                .map(warning -> warning.code().equals(Ledger.ENDED_LATER)
                        ? new Warning(
                                warning.code(),
                                DOTTED.matcher(warning.text())
                                        .replaceAll(name -> "“" + Show.asWords(name.group(1)) + "”"))
                        : warning)
                .toList();
    }

    /** A sentence of the ledger's, with each midnight as its date alone. */
    static String withDays(String sentence) {
        return sentence.replaceAll("(?<=\\d)T00:00-0[45]:00", "");
    }

    private static List<String> few(List<String> points) {
        return points.size() <= MOST_POINTS
                ? points
                : Stream.concat(
                                points.stream().limit(MOST_POINTS),
                                Stream.of("There are " + (points.size() - MOST_POINTS) + " more like these."))
                        .toList();
    }

    private static Response conflict(TemplateInstance markup) {
        return Response.status(Response.Status.CONFLICT).entity(markup).build();
    }
}
