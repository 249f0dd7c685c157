# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.2.0.1"
revision: 0
effective: 2017-09-29
order: Case 15-E-0267, order of 2017-09-14
title: "Remote net metering: late grant projects"

provisions:
  - id: "36.7.1.3"
    status: not-computed
    paraphrase: >-
      Those grant projects keep monetary credit if they met four milestones of study, scheduling, payment and
      construction in 2016 and 2017.
