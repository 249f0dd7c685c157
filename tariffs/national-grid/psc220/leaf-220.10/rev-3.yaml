# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.10"
revision: 3
supersedes: 2
effective: 2024-10-01
order: Case 18-E-0130, order of 2024-06-20
title: "Value Stack cost recovery: the environmental component"

provisions:
  - id: "40.3.2.3"
    status: not-computed
    paraphrase: >-
      Through 2024, supply customers paid the market value of the certificates in the Clean Energy Standard supply
      charge. From 2025 they pay the whole component there.
    caveat: >-
      The surcharge is not held, and a bill at held rates leaves it out. A request may give it as a charge in its own
      rates.
  - id: "40.3.2.4"
    status: no-effect
    paraphrase: >-
      Through 2024, the rest of the component was recovered from the classes that received it, by the kWh or the kW.
