# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "216"
revision: 4
supersedes: 2
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Retail access: indemnity and loss factors"
partOf: [value-stack, remote-crediting, cdg]

results:
  loss-factor: {unit: factor, label: Loss factor}
figures:
  secondary-loss-factor: {value: 1.103, unit: factor, clause: "39.18.1.1"}
  primary-loss-factor: {value: 1.077, unit: factor, clause: "39.18.1.1"}
  subtransmission-loss-factor: {value: 1.062, unit: factor, clause: "39.18.1.1"}
  transmission-loss-factor: {value: 1.032, unit: factor, clause: "39.18.1.1"}

provisions:
  - id: "39.17"
    status: no-effect
    paraphrase: >-
      An ESCO or direct customer indemnifies the Company against claims that arise from its own conduct.
  - id: "39.18.1"
    status: no-effect
    paraphrase: >-
      An ESCO or direct customer bears its losses and settles them with the NYISO.
  - id: "39.18.1.1"
    status: computed
    paraphrase: >-
      Each delivery voltage has a factor for losses on the local system. The Value Stack borrows it for energy.
  - id: "39.18.1.2"
    status: no-effect
    paraphrase: >-
      Unaccounted energy is spread over suppliers by a further, monthly factor. The Value Stack does not use it.
