# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "198"
revision: 17
supersedes: 16
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Net metering: separate projects, and its closing to new ones"
partOf: [net-metering, phase-one-nem, value-stack]

inputs:
  sirStepMet:
    of: project
    type: flag
    default: false
    label: Reached the interconnection step by 9 March 2017
    help: >-
      For a project connected later. True if it finished step 8 of the SIR by then (step 4, at 50 kW or less), and
      told the Company in writing by 17 March 2017.
results:
  grandfathered: {type: flag, label: In time for the net metering that closed to new projects}
  mass-market: {type: flag, label: Mass market (not billed for demand)}
figures:
  net-metering-closed: {value: 2017-03-09, unit: date, clause: "36.1.8"}

provisions:
  - id: "36.1.7"
    status: attested
    paraphrase: >-
      Each project within a size limit has its own meter, its own interconnection and its own site, and runs
      independently of any other.
  - id: "36.1.8"
    status: computed
    paraphrase: >-
      Rule 36 closed to new projects after 9 March 2017. It keeps those that were in service by then, or had reached
      a set step of interconnection and gave notice by 17 March. Together they make a ceiling of 178.23 MW.
  - id: "36.1.9"
    status: computed
    paraphrase: >-
      An on-site project is mass market if its class is residential or small commercial with no demand charge. Such
      a project may add storage and stay on Rule 36.
  - id: "36.1.10"
    status: reference
    paraphrase: >-
      A project may move to the Value Stack once, and cannot come back.
    refersTo: >-
      Rule 40.2.1.8. The input valueStackElected says that it has.
  - id: "36.1.11"
    status: no-effect
    paraphrase: >-
      These projects cannot join the Term-DLM or Auto-DLM programmes, or sell to the NYISO under its DER
      participation models.
  - id: "36.1.12"
    status: reference
    paraphrase: >-
      They may join the CSRP and DLRP, but without performance payments.
    refersTo: >-
      Rules 61 and 62, which are not held.
  - id: "36.2"
    status: attested
    paraphrase: >-
      The customer installs and runs the generator as Rule 53 requires, and signs the SIR contract.
