# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.0.3"
revision: 2
supersedes: 1
effective: 2020-05-01
order: Case 15-E-0751, order of 2020-03-19
title: "Value Stack: expanding and merging projects"

provisions:
  - id: "40.2.1.10"
    status: attested
    paraphrase: >-
      An interconnected project of up to 2 MW may grow to 5 MW.
  - id: "40.2.1.10.1"
    status: attested
    paraphrase: >-
      The larger project earns once it has met the interconnection requirements.
  - id: "40.2.1.10.2"
    status: attested
    paraphrase: >-
      If it was net metered, the whole project moves to the Value Stack.
  - id: "40.2.1.10.3"
    status: attested
    paraphrase: >-
      A CDG project that grows moves whole into the open tranche.
    caveat: >-
      The request gives the tranche.
  - id: "40.2.1.11"
    status: attested
    paraphrase: >-
      A project in the queue may grow, or merge with its neighbours, up to 5 MW.
  - id: "40.2.1.11.1"
    status: attested
    paraphrase: >-
      CDG projects of one tranche that merge without growing keep that tranche.
  - id: "40.2.1.11.2"
    status: attested
    paraphrase: >-
      Any other CDG project that grows or merges goes into the open tranche.
