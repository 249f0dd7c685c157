# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "122"
revision: 1
supersedes: 0
effective: 2024-03-01
title: "Rule 26: estimated bills"

provisions:
  - id: "26.2.1-26.2.3"
    status: no-effect
    paraphrase: >-
      After four months of estimates the Company must try for a real reading, and after six it offers an appointment.
  - id: "26.2.4"
    status: not-computed
    paraphrase: >-
      After eight months it warns whoever controls access to the meter of a $25 charge.
    caveat: >-
      A request that says specialProvision: meter-access is refused.
