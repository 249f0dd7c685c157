# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.4.1"
revision: 3
supersedes: 2
effective: 2025-01-01
order: Case 24-E-0084, order of 2024-10-16
title: "Value Stack: who earns the environmental component"
partOf: [value-stack, remote-crediting, cdg]

inputs:
  renewable:
    of: project
    type: flag
    label: Counts as renewable
    help: >-
      Whether it is a renewable energy system under Public Service Law 66-p or, if it was eligible before 2019-08-13 or
      is paired with storage, can earn Tier 1 certificates. Solar, wind and hydro are presumed to pass.
  inServiceOn:
    of: project
    type: date
    label: First day in service of a hydro plant
    help: A plant may be older than its present interconnection. One from before 2015 earns no environmental component.
results:
  old-hydro: {type: flag, label: A hydro plant in service before 2015}
figures:
  old-hydro-before: {value: 2015-01-01, unit: date, clause: "40.2.3.1.iii.hydro"}

provisions:
  - id: "40.2.3.1.iii.cdg"
    status: reference
    paraphrase: >-
      A CDG project shares the environmental component among its satellites by their percentages, and the host banks
      what is unallocated. Under net crediting it goes into the credits of Rule 29.4.
    refersTo: >-
      Rules 29.3, 29.4 and 40.2.5.
  - id: "40.2.3.1.iii.storage"
    status: computed
    paraphrase: >-
      Stand-alone storage earns no environmental component.
  - id: "40.2.3.1.iii.renewable"
    status: computed
    paraphrase: >-
      The component is for renewable energy systems as Public Service Law 66-p defines them. For a project eligible
      before 13 August 2019, the test is whether it can earn Tier 1 certificates.
    caveat: >-
      Neither the statute nor the Tier 1 rules are held. Unless the request gives renewable, the answer is presumed.
  - id: "40.2.3.1.iii.hydro"
    status: computed
    paraphrase: >-
      Read with Rule 40.2.1.9.5, hydro that was in service before 2015 earns no environmental component. It may earn
      the H-Value instead.
