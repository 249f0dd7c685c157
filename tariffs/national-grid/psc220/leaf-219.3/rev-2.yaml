# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "219.3"
revision: 2
supersedes: 1
effective: 2025-03-01
order: Case 24-E-0414, order of 2025-02-14
title: "Phase One net metering: storage, opting out, and the end of the term"
partOf: [phase-one-nem, net-metering, value-stack]

inputs:
  valueStackElected:
    of: project
    type: flag
    default: false
    label: Has opted in to the Value Stack
    help: For an assessment. Also true for a Phase One customer who has chosen standby service (class 7).
  storageOption:
    of: project
    choices:
      none: No storage is paired with the generator
      a: Charged only from the generator
      b: Controls keep grid energy out of the injections
      c: The storage has its own meter
      d: Any other storage
    default: none
    label: Storage method
    help: A generator with storage that has chosen no method has d.

provisions:
  - id: "40.1.9"
    status: computed
    paraphrase: >-
      A mass-market project may add storage and stay on Phase One. A large on-site, remote or community project with
      storage goes on the Value Stack.
  - id: "40.1.10"
    status: computed
    paraphrase: >-
      A project's programme is fixed when it pays a quarter of its interconnection costs, or signs its contract, and
      a new owner does not change it. It may move to the Value Stack once, and cannot come back.
  - id: "40.1.11"
    status: computed
    paraphrase: >-
      After its term, a project is paid under whatever tariff is then in effect.
  - id: "40.1.12"
    status: no-effect
    paraphrase: >-
      Phase One projects cannot join the Term-DLM or Auto-DLM programmes, or sell to the NYISO under its DER
      participation models.
  - id: "40.1.13"
    status: reference
    paraphrase: >-
      They may join the CSRP and DLRP, but without performance payments.
    refersTo: >-
      Rules 61 and 62, which are not held.
