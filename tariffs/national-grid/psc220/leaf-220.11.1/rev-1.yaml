# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.11.1"
revision: 1
supersedes: 0
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Value Stack cost recovery: billing and reconciliation"

provisions:
  - id: "40.3.3"
    status: not-computed
    paraphrase: >-
      The costs are billed two months later among the other delivery surcharges, apart from those that supply
      customers pay.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.4"
    status: not-computed
    paraphrase: >-
      Each component is reconciled yearly, and part of Solar for All's fee is credited then.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.5"
    status: reference
    paraphrase: >-
      The surcharge is filed at least three days ahead.
    refersTo: >-
      The statements of Value Stack cost recovery, which are not held.
