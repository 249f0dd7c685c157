package org.leafbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.leafbill.Fixtures;
import org.leafbill.Requests;
import org.leafbill.billing.explain.Warning;

class OdditiesTest {
    @Test
    void aCodeThatTheRulesKnowOnlyInLowerCaseDrawsAWarning() {
        assertThat(Fixtures.bill(Requests.FLAT.replace("energy", "Supply"))
                        .bills()
                        .get(0)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("code-case");
        assertThat(Fixtures.bill(Requests.FLAT.replace("energy", "Delivery"))
                        .bills()
                        .get(0)
                        .warnings())
                .isEmpty();
    }
}
