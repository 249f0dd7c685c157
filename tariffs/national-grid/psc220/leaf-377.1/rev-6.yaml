# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "377.1"
revision: 6
supersedes: 4
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 2: Special Provision O"

provisions:
  - id: "SC2.O"
    status: reference
    paraphrase: >-
      A customer without demand may have its supply priced by time of use, for a higher customer charge.
    refersTo: >-
      The held rates of service class 2, with supplyRate: time-of-use. Supply is not held.
