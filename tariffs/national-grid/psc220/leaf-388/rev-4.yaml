# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "388"
revision: 4
supersedes: 3
effective: 2015-01-12
title: "SC 3: Special Provision K"

provisions:
  - id: "SC3.K"
    status: no-effect
    paraphrase: >-
      The provision is cancelled.
