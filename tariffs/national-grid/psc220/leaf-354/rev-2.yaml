# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "354"
revision: 2
supersedes: 0
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 1: Special Provision I, continued"

provisions:
  - id: "SC1.I.continued"
    status: attested
    paraphrase: >-
      Premises in mainly other use, such as colleges, hospitals and shops, do not ordinarily qualify.
