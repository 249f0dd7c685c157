# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.11"
revision: 5
supersedes: 4
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Value Stack cost recovery: LSRV, MTC, Community Credit and H-Value"

provisions:
  - id: "40.3.2.6"
    status: not-computed
    paraphrase: >-
      LSRV credits are recovered in the same way as DRV.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.2.7"
    status: not-computed
    paraphrase: >-
      The MTC and the Community Credit are recovered from the classes that received them.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.2.8"
    status: not-computed
    paraphrase: >-
      Supply customers pay the H-Value in the Clean Energy Standard supply charge.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
