# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "356"
revision: 5
supersedes: 4
effective: 2022-02-01
order: Case 20-E-0380, order of 2022-01-20
title: "SC 1: Special Provisions L, continued, and M"

provisions:
  - id: "SC1.L.term"
    status: no-effect
    paraphrase: >-
      The time-of-use rate is taken for at least a year.
  - id: "SC1.L.2"
    status: not-computed
    paraphrase: >-
      After that year a vehicle owner may once be refunded what the rate cost above the standard one.
    caveat: >-
      A request that says specialProvision: electric-vehicle-refund is refused.
  - id: "SC1.M"
    status: not-computed
    paraphrase: >-
      A customer on public assistance gets a credit, in one of four tiers, from a filed statement.
    caveat: >-
      A request that says specialProvision: energy-affordability is refused.
