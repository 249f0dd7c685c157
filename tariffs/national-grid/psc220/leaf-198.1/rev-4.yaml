# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "198.1"
revision: 4
supersedes: 2
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Net metering: connection costs, meters and net billing"
options: [net-metering]
alternatives: [value-stack]
partOf: [phase-one-nem]

provisions:
  - id: "36"
    status: computed
    paraphrase: >-
      Rule 36 has no clause on forfeiture for a violation, or on what becomes of credit when an account closes. It
      does not cover wind or stand-alone storage.
  - id: "36.3"
    status: no-effect
    paraphrase: >-
      Places went in order of application up to the ceiling, which shrinks as projects retire but never below 65.36
      MW.
  - id: "36.4"
    status: reference
    paraphrase: >-
      The customer pays for a dedicated transformer or other protective equipment as Rule 53 lays down.
    refersTo: >-
      Rule 53, which is not held.
  - id: "36.5"
    status: no-effect
    paraphrase: >-
      The Company chooses between one net meter and another arrangement.
  - id: "36.5.1"
    status: computed
    paraphrase: >-
      A second meter that the Company needs for billing is at its own cost.
  - id: "36.5.2"
    status: computed
    paraphrase: >-
      One that only the customer wants is at the customer's cost, under Rule 25.1.2.
  - id: "36.6"
    status: computed
    paraphrase: >-
      Energy is netted over each billing period of one or two months.
    caveat: >-
      The leaf does not mention time periods. Each is netted by itself, and exports read as one total are split by
      the factors that the request gives.
  - id: "36.6.1"
    status: computed
    paraphrase: >-
      A customer who took more than it sent back pays its ordinary rates on the difference alone.
