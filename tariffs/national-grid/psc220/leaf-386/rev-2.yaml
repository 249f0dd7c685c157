# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "386"
revision: 2
supersedes: 0
effective: 2018-04-01
order: Case 17-E-0238, order of 2018-03-15
title: "SC 3: reserved provisions"

provisions:
  - id: "SC3.G-H"
    status: no-effect
    paraphrase: >-
      The leaf is blank.
