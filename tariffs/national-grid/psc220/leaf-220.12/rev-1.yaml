# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.12"
revision: 1
supersedes: 0
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "The Wholesale Value Stack"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  wholesale: {of: project, type: flag, default: false, label: Sells energy or capacity to the NYISO}

provisions:
  - id: "40.4"
    status: attested
    paraphrase: >-
      A project that sells energy or capacity to the NYISO, alone or in an aggregation, may take the Wholesale Value
      Stack.
  - id: "40.4.1"
    status: computed
    paraphrase: >-
      The NYISO pays it for energy and capacity, in place of those two components.
  - id: "40.4.2"
    status: reference
    paraphrase: >-
      It still earns any other component for which it qualifies.
    refersTo: >-
      Rule 40.2.3.1.
  - id: "40.4.3"
    status: reference
    paraphrase: >-
      The Value Stack's conditions and metering apply.
    refersTo: >-
      Rules 40.2.1 and 40.2.2.
  - id: "40.4.4"
    status: attested
    paraphrase: >-
      A move to or from the wholesale market takes notice by 1 August, and starts on the next 1 May.
  - id: "40.4.4.1"
    status: attested
    paraphrase: >-
      A project that returns has its former capacity alternative, Eligibility Date and locked rates. One that is new
      to the Value Stack locks its rates on the day of its notice.
    caveat: >-
      The leaf prints this number twice. The request gives that day as eligibleOn.
  - id: "40.4.4.2"
    status: reference
    paraphrase: >-
      The term still runs from the first interconnection.
    refersTo: >-
      Rule 40.2.5.
  - id: "40.4.5"
    status: attested
    paraphrase: >-
      A project that is not yet interconnected gives notice on its Eligibility Date.
  - id: "40.4.6"
    status: not-computed
    paraphrase: >-
      It must also take the Company's wholesale distribution service, once that is in effect.
    caveat: >-
      That service is not held. A wholesale bill says that its charges are left out.
