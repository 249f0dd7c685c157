# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "377.2"
revision: 4
supersedes: 2
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 2: Special Provision P"

provisions:
  - id: "SC2.P"
    status: reference
    paraphrase: >-
      A demand customer may have its supply priced by the hour, for a higher customer charge.
    refersTo: >-
      The held rates of service class 2-demand, with supplyRate: hourly. Supply is not held.
