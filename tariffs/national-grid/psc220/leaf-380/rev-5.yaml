# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "380"
revision: 5
supersedes: 4
effective: 2012-01-01
title: "SC 3: reserved"

provisions:
  - id: "SC3.reserved"
    status: no-effect
    paraphrase: >-
      The leaf is blank.
