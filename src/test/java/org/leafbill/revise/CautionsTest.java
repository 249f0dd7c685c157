package org.leafbill.revise;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.leafbill.Drafting;
import org.leafbill.tariff.Edition;

/** Every figure that is changed here is an example. */
class CautionsTest {
    private static final Instant NOW = Instant.parse("2027-01-10T03:00:00Z");

    @Test
    void aDateBeforeTodayInNewYorkIsBackDated() {
        assertThat(of(new Drafting("nyseg", "117.33", "2027-01-09"))).isEmpty();
        assertThat(of(new Drafting("nyseg", "117.33", "2018-06-01")))
                .singleElement()
                .asString()
                .contains("back-dated to 2018-06-01");
    }

    @Test
    void aLeafsFigureFarFromTheLastIsNamed() {
        assertThat(of(later().edit("tariff", text -> text.replace("value: 350,", "value: 500,"))))
                .isEmpty();
        assertThat(of(later().edit("tariff", text -> text.replace("value: 350,", "value: 3500,"))))
                .singleElement()
                .asString()
                .contains("equipment-cap is 3500.00, far from the 350.00");
    }

    @Test
    void aChangedPastRateAndARateInCentsAreNamed() {
        assertThat(of(schedule())).isEmpty();
        assertThat(of(schedule().edit("tariff", text -> text.replace("0.07618", "0.7618"))))
                .satisfiesExactly(
                        past -> assertThat(past).contains("energy from 2025-01-01 was 0.07618, and is now 0.7618"),
                        far -> assertThat(far).contains("is 0.7618, far from the 0.07618 and 0.09507"));
        assertThat(of(withSupply("0.11"))).isEmpty();
        assertThat(of(withSupply("11"))).singleElement().asString().contains("supply from 2026-01-01 is 11, far from");
        assertThat(of(schedule().edit("tariff", text -> text.replaceFirst(".*supply, month: 2025-03.*\n", ""))))
                .singleElement()
                .asString()
                .contains("supply from 2025-03-01", "left out");
    }

    @Test
    void aDraftCopiedBeforeAMendWouldUndoIt() {
        UnaryOperator<String> mending = text -> text.replace("This leaf continues Rule 27.", "An example of a mend.");
        Drafting work = later();
        Edition draft = work.edition();
        work.apply(Drafts.mend(work.catalog(), work.catalog().edition("nyseg", "117.33", 10, null)))
                .edit("tariff", mending)
                .publish();
        work.apply(new Change(draft, Map.of(), Set.of()));
        assertThat(of(work)).singleElement().asString().contains("would undo the mend", "encoding 2");
        assertThat(of(work.edit("tariff", mending))).isEmpty();
    }

    @Test
    void aBadFieldInACasesRequestIsMarkedOnItsOwnLine() {
        Drafting work = later().edit("cases.yaml", text -> text.replaceFirst("deliveredKwh:", "deliveredKw:"));
        String cases = work.catalog().shelf().get(work.edition().casesFile());
        int line =
                (int) cases.substring(0, cases.indexOf("deliveredKw:")).lines().count();
        assertThat(work.check().faults())
                .anyMatch(fault -> fault.detail().contains("deliveredKw") && fault.line() == line);
    }

    private static Drafting withSupply(String rate) {
        return schedule()
                .edit(
                        "tariff",
                        text -> text.replace(
                                "  charges:\n",
                                "  charges:\n    - {code: supply, month: 2026-01, perKwh: " + rate
                                        + ", source: switchbox}\n"));
    }

    private static Drafting schedule() {
        Drafting work = later();
        return work.apply(ScheduleDrafts.start(work.catalog(), "nyseg", "1"));
    }

    private static Drafting later() {
        return new Drafting("nyseg", "117.33", "2027-03-01");
    }

    private static List<String> of(Drafting work) {
        return Cautions.of(work.catalog(), work.edition(), NOW).stream()
                .map(Caution::text)
                .toList();
    }
}
