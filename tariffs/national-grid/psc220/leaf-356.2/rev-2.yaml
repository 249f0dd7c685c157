# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "356.2"
revision: 2
supersedes: 1
effective: 2024-08-01
order: Case 18-E-0138, order of 2024-06-21
title: "SC 1: Special Provision N, continued"

provisions:
  - id: "SC1.N.continued"
    status: no-effect
    paraphrase: >-
      Says how to join and leave that plan, and how charging is measured.
