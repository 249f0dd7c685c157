# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.7.0.1"
revision: 7
supersedes: 6
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: Community Credit"
partOf: [cdg]

statements:
  community-credit: {unit: $/kWh, keys: [tranche], label: Community Credit rate}
components:
  community-credit: {label: Community Credit}
results:
  tranche-credit: {type: flag, label: This bill earns the credit of a tranche}
figures:
  fuel-cell-factor: {value: 0.16, unit: factor, clause: "40.2.3.1.vii.fuel-cell"}
  fuel-cell-factor-from: {value: 2019-08-13, unit: date, clause: "40.2.3.1.vii.fuel-cell"}

provisions:
  - id: "40.2.3.1.vii.who"
    status: computed
    paraphrase: >-
      Community Credit goes to every satellite of a community project eligible after 26 July 2018, and to the
      demand-billed satellites of an earlier one. The project needs a tranche, and stand-alone storage earns none.
  - id: "40.2.3.1.vii"
    status: computed
    paraphrase: >-
      It is the project's net injections times its tranche's rate, which is fixed for 25 years.
  - id: "40.2.3.1.vii.excluded"
    status: attested
    paraphrase: >-
      Remote net metering projects and the newly eligible technologies earn none. Give such a project no tranche.
  - id: "40.2.3.1.vii.start"
    status: no-effect
    paraphrase: >-
      An earlier project's satellites have had it since August 2020, which is before this revision.
  - id: "40.2.3.1.vii.shared"
    status: reference
    paraphrase: >-
      It is shared out with the rest of the Value Stack, with or without net crediting. The host banks none for the
      unallocated share.
    refersTo: >-
      Rule 29.3.1.
  - id: "40.2.3.1.vii.programmes"
    status: not-computed
    paraphrase: >-
      It also counts towards the Solar for All and REACH programmes, whose Rules 71 and 72 are not held.
  - id: "40.2.3.1.vii.fuel-cell"
    status: computed
    paraphrase: >-
      A fuel cell eligible on or after 13 August 2019 earns 0.16 of the rate.
