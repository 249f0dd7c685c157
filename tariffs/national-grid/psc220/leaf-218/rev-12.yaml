# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "218"
revision: 12
supersedes: 10
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Phase One net metering: which projects it covers"
options: [phase-one-nem]
alternatives: [value-stack]
partOf: [net-metering, value-stack]

inputs:
  afterWindCap:
    of: project
    type: flag
    label: Connected after Rule 37's cap on wind was reached
    help: For wind only. The cap is the 0.3% of Rule 37.3, which is not held.
  outputToUsage:
    of: project
    unit: percent
    label: Estimated yearly output as a share of past yearly usage
    help: For a demand-billed customer's assessment. Give 110 for 110%.
    examples: [100, 120]
results:
  sized-to-load: {type: flag, label: Small enough for a demand-billed customer's Phase One}
  programme:
    label: The project falls under
    choices:
      net-metering: net metering (Rule 36)
      wind-net-metering: net metering of wind (Rule 37)
      phase-one-nem: Phase One net metering (Rule 40.1)
      value-stack: "the Value Stack (Rule 40.2), if it meets that rule's conditions"
figures:
  phase-one-demand-limit: {value: 750, unit: kW, clause: "40.1.3"}
  phase-one-output-limit: {value: 110, unit: percent, clause: "40.1.3"}
  phase-one-large-closed: {value: 2017-07-17, unit: date, clause: "40.1.4"}

provisions:
  - id: "40"
    status: computed
    paraphrase: >-
      Rule 40 has two programmes: Phase One net metering, and the Value Stack.
  - id: "40.1.1"
    status: computed
    paraphrase: >-
      Mass-market projects on site go on Phase One if section 66-j of the Public Service Law covers their equipment.
      Technologies that became eligible later do not.
    caveat: >-
      The kinds and sizes that section 66-j covers are taken from Rule 36.1.
  - id: "40.1.2"
    status: computed
    paraphrase: >-
      So does mass-market wind that serves only its own site, if it was connected after Rule 37's cap was reached.
    refersTo: >-
      Rule 37 and section 66-l, which are not held. The request attests that the turbine meets them.
  - id: "40.1.3"
    status: computed
    paraphrase: >-
      A demand-billed, non-residential customer may take Phase One for a project of up to 750 kW AC behind its own
      meter, whose expected yearly output is at most 110% of its past usage.
  - id: "40.1.4"
    status: computed
    paraphrase: >-
      A large on-site project is on Phase One if by 17 July 2017 it had paid a quarter of its interconnection costs
      or, with none to pay, signed its SIR contract.
  - id: "40.1.4.groups"
    status: not-computed
    paraphrase: >-
      So are remote net metering and community projects that met the same date.
  - id: "40.1.4.1"
    status: not-computed
    paraphrase: >-
      Those community projects are limited to 100 MW in all.
