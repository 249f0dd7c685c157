# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.9.1"
revision: 0
effective: 2022-03-31
order: Case 19-E-0735, order of 2022-01-20
title: "Value Stack cost recovery: capacity above market value"

provisions:
  - id: "40.3.2.2"
    status: not-computed
    paraphrase: >-
      Capacity credits beyond market value are recovered from the classes that received them, by the kWh or the kW.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
