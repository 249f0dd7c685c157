# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.9"
revision: 10
supersedes: 9
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Value Stack cost recovery: who pays, and capacity at market value"

provisions:
  - id: "40.3"
    status: not-computed
    paraphrase: >-
      A surcharge recovers what the Company pays under the Value Stack and its programmes, and accounts for their
      administrative fees.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.1"
    status: not-computed
    paraphrase: >-
      Every delivery customer pays it, except that environmental and H-Value costs fall on supply customers.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.2"
    status: not-computed
    paraphrase: >-
      Each component is recovered by its own method.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.2.1"
    status: not-computed
    paraphrase: >-
      Capacity's market value is last year's peak-hour injections at last year's mean spot price. Classes share it by
      coincident peak, and pay by the kWh or, if demand-billed, by the kW.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
