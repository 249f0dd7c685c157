# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.10.1"
revision: 1
supersedes: 0
effective: 2024-10-01
order: Case 18-E-0130, order of 2024-06-20
title: "Value Stack cost recovery: the environmental component from 2025, and DRV"

provisions:
  - id: "40.3.2.4.4"
    status: reference
    paraphrase: >-
      From 2025 no environmental cost is in this surcharge: all of it is in the Clean Energy Standard supply charge.
    refersTo: >-
      Rule 46.5.
  - id: "40.3.2.5"
    status: not-computed
    paraphrase: >-
      DRV credits are recovered from delivery customers by class and voltage, shared by demand, and paid by the kWh or
      the kW.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
