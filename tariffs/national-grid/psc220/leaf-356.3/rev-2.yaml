# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "356.3"
revision: 2
supersedes: 1
effective: 2024-08-01
order: Case 18-E-0138, order of 2024-06-21
title: "SC 1: reserved"

provisions:
  - id: "SC1.reserved"
    status: no-effect
    paraphrase: >-
      The leaf is blank.
