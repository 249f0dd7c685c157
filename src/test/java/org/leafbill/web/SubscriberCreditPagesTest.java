package org.leafbill.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the pages say of the credit in a subscriber's own bank. */
@QuarkusTest
class SubscriberCreditPagesTest extends CommunityHost {
    @BeforeEach
    void leaveTheSubscriberCredit() {
        openHost(host, PROJECT, home);
        post(host, hostsDay(1));
        post(home, "periods: [{from: 2026-02-02, to: 2026-03-02, deliveredKwh: 100}]");
    }

    @Test
    void eachAccountShowsItsOwnCreditBesideItsGroups() {
        assertThat(text(tabOf(home, "statement")))
                .contains("Its own credit $22.06 The group's credit $64.12", "After $22.06")
                .doesNotContain("is held in the group");
        assertThat(text(tabOf(host, "statement")))
                .contains("Its own credit $42.06 The group's credit $64.12", "After $42.06");
        assertThat(text(page("/accounts?q=" + id))).contains("$22.06 Group: $64.12", "$42.06 Group: $64.12");
    }

    @Test
    void aSubscriberThatIsTakenOffShowsItsCreditUntilTheHostsNextBill() {
        assertThat(text(seat().sendTo("/accounts/satellites/remove")
                        .statusCode(200)
                        .extract()
                        .asString()))
                .contains("The change is recorded", "holds $22.06 of credit", "the host's next bill");
        assertThat(text(tabOf(home, "statement")))
                .contains("Credit now $22.06", "$22.06 is held in the group of " + host, "After $22.06");
        assertThat(text(tabOf(host, "statement"))).contains("Its own credit $42.06", "After $42.06");

        post(host, hostsDay(2));
        assertThat(text(tabOf(home, "statement")))
                .contains("Credit now none", "After none")
                .doesNotContain("is held in the group");
    }

    @Test
    void anAllocationFormThatTakesASubscriberOffTellsOfItsCredit() {
        String answer = new PageForm(session, tabOf(host, "satellites"), "allocation-form")
                .withFile("subscribers", "Account,Share,Class,Left on\n" + home + ",10%,1,2026-03-02\n")
                .send()
                .statusCode(200)
                .extract()
                .asString();
        assertThat(text(answer)).contains("holds $22.06 of credit");
    }

    @Test
    void aSubscriberThatMovesIsToldOfTheCreditThatStaysBehind() {
        openHost(id + "-other", PROJECT, id + "-shop");
        String answer = seat().with("/from", "2026-03-02", "host", id + "-other", "/remote/satellites/0/share", "0.1")
                .sendTo("/accounts/satellites/move")
                .statusCode(200)
                .extract()
                .asString();
        assertThat(text(answer)).contains("holds $22.06 of credit");
        assertThat(text(tabOf(home, "bills")))
                .contains("Its own credit $22.06 The group's credit none", "is held in the group of " + host);
    }

    private PageForm seat() {
        return new PageForm(session, tabOf(host, "satellites"), "seat-" + home);
    }
}
