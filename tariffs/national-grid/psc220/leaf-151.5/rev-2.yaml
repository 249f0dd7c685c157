# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "151.5"
revision: 2
supersedes: 1
effective: 2024-12-01
order: Cases 21-E-0629 and others, order of 2024-05-16
title: "Community distributed generation: a reserved leaf"

provisions:
  - id: "29.reserved-151.5"
    status: no-effect
    paraphrase: >-
      This leaf is blank.
