# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "356.1"
revision: 3
supersedes: 2
effective: 2024-08-01
order: Case 18-E-0138, order of 2024-06-21
title: "SC 1: Special Provision N"

provisions:
  - id: "SC1.N"
    status: not-computed
    paraphrase: >-
      A customer who charges a vehicle mostly at night may earn a monthly incentive, from a filed statement.
    caveat: >-
      A request that says specialProvision: charge-smart is refused.
