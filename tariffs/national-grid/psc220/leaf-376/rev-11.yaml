# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "376"
revision: 11
supersedes: 9
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 2: Special Provision K"

provisions:
  - id: "SC2.K"
    status: no-effect
    paraphrase: >-
      The provision is blank.
