# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "219.1"
revision: 3
supersedes: 2
effective: 2024-09-01
order: Case 15-E-0751, order of 2024-06-21
title: "Phase One net metering: meters, and who pays the Customer Benefit Contribution"
partOf: [phase-one-nem, net-metering, value-stack]

inputs:
  replacedSince2022:
    of: project
    type: flag
    default: false
    label: Wholly replaced on or after 1 January 2022
    help: For a project connected before that date. One that was only enlarged is not replaced.
results:
  pays-cbc: {type: flag, label: Pays the Customer Benefit Contribution}
figures:
  cbc-from: {value: 2022-01-01, unit: date, clause: "40.1.8"}

provisions:
  - id: "40.1.7"
    status: attested
    paraphrase: >-
      Every project but a mass-market one needs an interval meter that records each hour's net flow, at the
      customer's cost.
  - id: "40.1.8"
    status: computed
    paraphrase: >-
      The terms that follow are for projects that qualify for Phase One and connect on or after 1 January 2022.
  - id: "40.1.8.1"
    status: computed
    paraphrase: >-
      They pay the Customer Benefit Contribution (CBC) for their whole term.
  - id: "40.1.8.1.1"
    status: reference
    paraphrase: >-
      Capacity that they add later pays it too.
    refersTo: >-
      Rule 40.1.8.3. The input dcKw is the whole capacity, additions included.
  - id: "40.1.8.1.2"
    status: computed
    paraphrase: >-
      An earlier project that is wholly replaced pays it on all of the new capacity.
  - id: "40.1.8.1.3"
    status: computed
    paraphrase: >-
      It is not due from demand-billed customers, from community or remote net metering projects, or from an earlier
      project that is only enlarged.
