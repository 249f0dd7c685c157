package org.leafbill.ledger;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.Bill;
import org.leafbill.billing.Calculator;
import org.leafbill.billing.request.TermsReader;
import org.leafbill.input.Dates;
import org.leafbill.input.Fault;
import org.leafbill.input.FaultCode;
import org.leafbill.input.Faults;
import org.leafbill.input.Field;
import org.leafbill.input.Json;
import org.leafbill.input.Limits;
import org.leafbill.input.Node;
import org.leafbill.input.Refusal;
import org.leafbill.revise.Signature;
import org.leafbill.tariff.Hashes;

/** Works out a rebill, and posts it if the request carries the confirmation of just that. */
final class Rebiller {
    private static final String[] FIELDS = Nodes.names(
            TermsReader.READ, "from", "change", "patch", "move", "withdraw", "void", "reads", "reason", "confirm");

    private final Handle sql;
    private final String id;
    private final Field root;
    private final Settlement settlement;
    private final @Nullable Amender amender;

    /** Takes every lock that the rebill needs for its own account. */
    Rebiller(Handle sql, Calculator calculator, String id, Node body, String by, Instant at) {
        this.sql = sql;
        this.id = id;
        root = Field.root(body, new Faults()).required();
        root.object(FIELDS);
        Signature signature = new Signature(
                by, at, Objects.requireNonNullElse(root.get("reason").text(), ""));
        settlement = new Settlement(sql, calculator, signature, Settlement.Licence.REBILLING, !isConfirmed());
        amender = edits().isEmpty() ? null : new Amender(settlement);
        settlement.directory.lock(id);
        settlement.directory.terms(id);
    }

    /** A conflict that carries the rebill of these fields, unless that would be refused too. */
    static Refusal offering(Settlement refused, String id, Node.Fields fields, String reason, List<Fault> faults) {
        refused.pending.discard();
        Node.Fields request = fields.with("reason", Nodes.text(reason));
        Signature signature = refused.signature;
        try {
            Rebill preview = new Rebiller(
                            refused.directory.sql, refused.calculator, id, request, signature.by(), signature.at())
                    .run();
            return new Refusal(
                    Refusal.Kind.CONFLICT,
                    faults,
                    new RebillOffer(
                            id,
                            request.with("confirm", Nodes.text(preview.confirmation())),
                            preview.amountDueChange(),
                            preview.reversed(),
                            preview.changes().stream()
                                    .limit(RebillOffer.MOST_CHANGES)
                                    .toList()));
        } catch (Refusal noRebillEither) {
            return new Refusal(
                    Refusal.Kind.CONFLICT,
                    Stream.concat(
                                    faults.stream(),
                                    noRebillEither.faults().stream().map(fault -> new Fault("", fault.detail())))
                            .toList());
        }
    }

    /** The account's last bill, which a request to void must name by the day on which it ends. */
    static Posted toVoid(Handle sql, String id, Field end) {
        Instant to = end.required().moment();
        if (to == null || end.faults().any()) {
            throw end.faults().refusal();
        }
        Posted last = Posted.last(sql, id);
        if (last == null || !Dates.dayOf(last.to()).equals(Dates.dayOf(to))) {
            throw Refusal.of(
                    Refusal.Kind.CONFLICT,
                    end.pointer(),
                    last == null
                            ? "The account has no bill to void."
                            : "Only the last bill can be voided, and it ends on " + Dates.dayOf(last.to()) + ".");
        }
        return last;
    }

    boolean isConfirmed() {
        return root.get("confirm").present();
    }

    Rebill run() {
        Instant again = root.get("from").moment();
        String confirm = root.get("confirm").name();
        if (settlement.signature.reason().isEmpty()) {
            root.get("reason").fault("Give the reason for the rebill.");
        }
        Collection<List<Read>> reads = reads();
        boolean voids = root.get("void").present();
        if (amender == null && !voids && !root.get("periods").present() && reads.isEmpty()) {
            root.get("from").required();
        }
        if (voids && !reads.isEmpty()) {
            root.get("void").fault("Void a bill or correct reads, but not both in one rebill.");
        }
        root.faults().refuseIfAny();
        if (again != null && !renew(again) && amender == null && reads.isEmpty()) {
            throw Refusal.invalid("/from", "No bill ends after this date, so there is nothing to rebill.");
        }
        if (voids) {
            settlement.cancel(toVoid(sql, id, root.get("void")));
        }
        settlement.expect(reads);
        for (TermsEdit edit : edits()) {
            renew(Dates.midnight(StoredDays.of(amend(edit))));
        }
        for (List<Read> own : reads) {
            settlement.add(own);
        }
        List<Bill> bills = new ArrayList<>();
        List<String> seen = new ArrayList<>(List.of(
                Json.write(Nodes.fields(root.node()).with("confirm", null)),
                Integer.toString(settlement.directory.terms(id).version())));
        settlement.settle(issued -> {
            bills.add(issued.bill());
            seen.add(issued.posted().number() + " " + Hashes.of(issued.json()));
        });
        seen.addAll(settlement.reversed());
        String confirmation = Hashes.of(String.join("\n", seen));
        if (confirm != null && !confirm.equals(confirmation)) {
            throw Refusal.of(
                    FaultCode.CHANGED_MEANWHILE,
                    "/confirm",
                    "This is no longer what the preview showed. Preview it again.");
        }
        settlement.keep();
        List<BillChange> changes = settlement.changes();
        return new Rebill(
                confirm != null,
                confirmation,
                changes.stream().map(BillChange::amountDueChange).reduce(BigDecimal.valueOf(0, 2), BigDecimal::add),
                settlement.reversed().size(),
                changes,
                bills,
                settlement.warnings);
    }

    private List<TermsEdit> edits() {
        return Stream.of(TermsEdit.values())
                .filter(edit -> root.get(edit.rebillField).present())
                .toList();
    }

    private Collection<List<Read>> reads() {
        Directory directory = settlement.directory;
        Map<String, List<Read>> reads = new TreeMap<>();
        if (TermsReader.READ.stream().anyMatch(name -> root.get(name).present())) {
            reads.put(id, Read.split(id, directory.mayOmitExports(id), root));
        }
        for (Field item : root.get("reads").items(Limits.BILLS)) {
            String account = item.object(Cycle.READ_FIELDS)
                    ? item.get("account").required().name()
                    : null;
            if (account != null && directory.locked(account) == null) {
                throw Directory.unknown(account, item.get("account").pointer());
            } else if (account != null) {
                reads.computeIfAbsent(account, unused -> new ArrayList<>())
                        .addAll(Read.split(account, directory.mayOmitExports(account), item));
            }
        }
        reads.values().forEach(own -> own.sort(Comparator.comparing(Read::from)));
        return reads.values();
    }

    private LocalDate amend(TermsEdit edit) {
        Field given = root.get(edit.rebillField);
        try {
            return Objects.requireNonNull(amender).amend(id, edit, Objects.requireNonNull(given.node()));
        } catch (Refusal refusal) {
            throw refusal.retold(fault -> fault.retold(given.pointer() + fault.pointer(), fault.detail()));
        }
    }

    /** Renews the bills that end after a moment, in the books that the account has then, and says if there are any. */
    private boolean renew(Instant after) {
        settlement.renew(after);
        Set<String> books = new TreeSet<>(List.of(id, settlement.directory.bookOn(id, Dates.dayOf(after))));
        Posted.endingAfter(sql, id, after).forEach(old -> books.add(old.book()));
        boolean any = false;
        for (String book : books) {
            List<Posted> later = Posted.where(
                    sql,
                    "b.book = :book AND b.to_second > :after",
                    Map.of("book", book, "after", after.getEpochSecond()));
            settlement.recheck(later);
            any |= !later.isEmpty();
        }
        return any;
    }
}
