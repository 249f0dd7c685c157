# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "351"
revision: 3
supersedes: 1
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 1: Special Provisions A and B"

provisions:
  - id: "SC1.A"
    status: attested
    paraphrase: >-
      A resident may run a small business in the home, within limits on space.
  - id: "SC1.B"
    status: no-effect
    paraphrase: >-
      A budget plan evens out payments over a year. It changes no charge.
