package org.leafbill.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leafbill.billing.Calculator;
import org.leafbill.formats.request.SubscriberSheet;
import org.leafbill.input.Fault;
import org.leafbill.input.FaultCode;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.service.Form;
import org.leafbill.service.Parts;
import org.leafbill.study.Comparer;

/**
 * What the Bill page sent, as a request.
 *
 * @param typed the request with its allocation form, but not yet its usage and price files
 * @param parts those files, and the options for reading them
 */
record BillForm(Node.Fields typed, List<Parts.Part> parts, Node.Fields filled) {
    private static final String SHEET = "subscribers";
    private static final Pattern SATELLITE = Pattern.compile("/remote/satellites/(\\d+).*");

    /** Works on the request. A fault in a satellite that only the allocation form lists is shown on that file. */
    static <T> T with(Submission sent, Calculator calculator, Examples examples, Function<BillForm, T> work) {
        Node.Fields request = FormReadings.requestOf(sent);
        if (sent.has("example-download") && !sent.has("usage")) {
            sent.attach("usage", examples.file("files/energy-manager.csv"));
            request = Examples.labelled(request, "example-usage", "The usage file is a made-up example.");
        }
        int inForm = satellitesOf(request).size();
        Node.Fields typed = request;
        try {
            typed = sent.has(SHEET) ? withSheet(request, sent, calculator) : request;
            List<Parts.Part> parts = sent.parts().stream()
                    .filter(part -> !part.name().equals(SHEET) && !isOnlyForTheSheet(part, sent))
                    .toList();
            return work.apply(new BillForm(typed, parts, filled(typed, parts, calculator)));
        } catch (Refusal refusal) {
            List<Field> satellites = satellitesOf(typed);
            throw refusal.retold(fault -> onSheet(fault, satellites, inForm));
        }
    }

    /** A fault in a file comes with the mistakes that were typed beside it. */
    private static Node.Fields filled(Node.Fields typed, List<Parts.Part> parts, Calculator calculator) {
        try {
            return (Node.Fields) Form.of(typed, parts).filled(calculator.catalog());
        } catch (Refusal inFile) {
            List<Fault> faults = new ArrayList<>(inFile.faults());
            try {
                calculator.read(typed.with(Comparer.OTHER, null));
            } catch (Refusal inFields) {
                inFields.faults().stream().filter(fault -> !aFileMayMend(fault)).forEach(faults::add);
            }
            throw new Refusal(inFile.kind(), faults);
        }
    }

    private static boolean aFileMayMend(Fault fault) {
        return fault.pointer().startsWith("/periods")
                && (fault.code() == FaultCode.MISSING_FIELD
                        || (fault.code() == FaultCode.INVALID_READ
                                && fault.pointer().endsWith("/demandKw")));
    }

    /** A subscriber whose reads are not in the form has its share set aside, and gets no bill. */
    private static Node.Fields withSheet(Node.Fields request, Submission sent, Calculator calculator) {
        Node.Fields filled = sheetIn(sent, request, calculator).asSatellites();
        List<Node> satellites = new ArrayList<>();
        int inForm = satellitesOf(request).size();
        for (Field each : satellitesOf(filled)) {
            if (each.node() instanceof Node.Fields satellite) {
                satellites.add(
                        satellites.size() < inForm
                                ? satellite
                                : satellite.with("periods", new Node.Items(List.of(), 0)));
            }
        }
        return filled.fields().get("remote") instanceof Node.Fields remote
                ? filled.with("remote", remote.with("satellites", new Node.Items(satellites, 0)))
                : filled;
    }

    /** The allocation form that was sent with a request. */
    static SubscriberSheet sheetIn(Submission sent, Node request, Calculator calculator) {
        return SubscriberSheet.of(
                sent.file(SHEET, "Choose the allocation form."),
                sent.withFiles(request).options().read(),
                request,
                calculator.catalog());
    }

    private static boolean isOnlyForTheSheet(Parts.Part part, Submission sent) {
        return Set.of("date-order", "decimal-mark").contains(part.name())
                && sent.has(SHEET)
                && Stream.of("usage", "load").noneMatch(sent::has);
    }

    private static Fault onSheet(Fault fault, List<Field> satellites, int inForm) {
        Matcher satellite = SATELLITE.matcher(fault.pointer());
        int index = satellite.matches() ? Integer.parseInt(satellite.group(1)) : -1;
        return index < inForm || index >= satellites.size()
                ? fault
                : fault.retold(
                        SHEET, satellites.get(index).get("account").get("id").text() + ": " + fault.detail());
    }

    private static List<Field> satellitesOf(Node request) {
        return Field.root(request, new Faults()).get("remote").get("satellites").items(Limits.SATELLITES);
    }
}
