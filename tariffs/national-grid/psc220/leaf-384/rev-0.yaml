# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "384"
revision: 0
effective: 2009-04-27
title: "SC 3: Special Provision E, continued"

provisions:
  - id: "SC3.E.2-3"
    status: no-effect
    paraphrase: >-
      Says who may have a budget plan, and how its payments are set.
