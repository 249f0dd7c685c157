# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "155"
revision: 2
supersedes: 0
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Rule 32: municipal undergrounding"

provisions:
  - id: "32.2.1"
    status: not-computed
    paraphrase: >-
      Where a municipality has lines put underground, its customers repay the cost by a per-kWh surcharge for up to 30
      years.
    caveat: >-
      A request that says specialProvision: undergrounding is refused.
  - id: "32.2.2"
    status: no-effect
    paraphrase: >-
      Lists the costs that make up the yearly sum to recover.
