# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "151.2"
revision: 1
supersedes: 0
effective: 2025-06-01
order: Case 21-E-0629, order of 2024-05-16
title: "Community distributed generation: the host's payment, and anchors"
partOf: [cdg]

inputs:
  anchor: {of: satellite, type: flag, default: false, label: An anchor that is left out of net crediting}
balances:
  subscription-fees: {unit: $, heldBy: host, label: subscription fees}
remembered:
  calculated-credits: {unit: $, heldBy: host, keep: 1, label: the calculated credits since the host's last bill}
  anchor-shares: {unit: fraction, heldBy: host, keep: 1, label: the anchors' shares}
results:
  anchors: {unit: fraction, label: The anchors' part of the output}
figures:
  administration-fee: {value: 1, unit: percent, clause: "29.4.3"}
  most-for-anchors: {value: 40, unit: percent, clause: "29.4.4.limit"}

provisions:
  - id: "29.4.2.interim"
    status: not-computed
    paraphrase: >-
      Until its billing system could do this, the Company worked credits and payments out by hand, by a method in
      its manual. The manual is not held.
  - id: "29.4.3.subscription"
    status: computed
    paraphrase: >-
      A satellite's subscription fee is its calculated credit less what its bill was credited. An anchor has none.
  - id: "29.4.3"
    status: computed
    paraphrase: >-
      Each month the host is paid the subscription fees, apart from its bill. The Company keeps 1% of the calculated
      credits out of them.
  - id: "29.4.4"
    status: computed
    paraphrase: >-
      An anchor's bill is credited with the whole of its calculated credit.
  - id: "29.4.4.limit"
    status: computed
    paraphrase: >-
      Anchors take 40% of the project's allocation at most.
  - id: "29.4.4.class"
    status: computed
    paraphrase: >-
      A mass-market customer cannot be an anchor.
  - id: "29.4.4.rate"
    status: computed
    paraphrase: >-
      An anchor has no savings rate.
  - id: "29.4.5"
    status: reference
    paraphrase: >-
      The unallocated share of the Value Stack, without Community Credit, goes to the host's bank.
    refersTo: >-
      Rule 29.3.1, whose rule banks it with or without net crediting.
