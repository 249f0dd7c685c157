# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "148.1"
revision: 3
supersedes: 1
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Community distributed generation: becoming a host"

provisions:
  - id: "29.1.2.3"
    status: reference
    paraphrase: >-
      A net-metered account loses its kWh credit on becoming a host.
    refersTo: >-
      Rule 29 on leaf 148, which keeps only dollars and refuses kWh that are brought forward.
  - id: "29.1.3"
    status: no-effect
    paraphrase: >-
      The host builds, connects and runs the generator, and signs an interconnection contract.
  - id: "29.1.4"
    status: no-effect
    paraphrase: >-
      A Remote Crediting project may move to this rule once, for good, on notice and with the right forms. It stays
      on the Value Stack, follows this rule, and may take up net crediting.
  - id: "29.1.4.kept"
    status: reference
    paraphrase: >-
      Such a project keeps its Eligibility Date, its fixed rates, the start of its term and the dollars in the
      host's bank.
    refersTo: >-
      The request's eligibleOn, installedOn and opening credit, which stay as they were.
