# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.7.0.2"
revision: 0
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Value Stack: the H-Value for older hydro"
partOf: [cdg]

components:
  h-value: {label: H-Value}
results:
  allocated: {unit: fraction, label: The share of the output that is allocated to satellites}
  earns-h-value: {type: flag, label: Earns the H-Value}
figures:
  h-value-from: {value: 2026-01-01, unit: date, clause: "40.2.3.1.viii.who"}
  h-value-allocation: {value: 100, unit: percent, clause: "40.2.3.1.viii.allocation"}
  h-value-part: {value: 75, unit: percent, clause: "40.2.3.1.viii"}

provisions:
  - id: "40.2.3.1.viii.who"
    status: computed
    paraphrase: >-
      From 2026, hydro that was in service before 2015 earns the H-Value as a community project, if it leaves its
      certificates to the Company.
    caveat: >-
      The project is presumed to be registered with the Commission.
  - id: "40.2.3.1.viii.allocation"
    status: computed
    paraphrase: >-
      To qualify, it must allocate all of its output to satellites.
  - id: "40.2.3.1.viii"
    status: computed
    paraphrase: >-
      The H-Value is the net injections times 75% of the environmental rate. That rate is fixed on the Eligibility
      Date, or on 1 January 2026 if that is later.
  - id: "40.2.3.1.viii.shared"
    status: reference
    paraphrase: >-
      It is shared out with the rest of the Value Stack, and the host banks the part for any unallocated share.
    refersTo: >-
      Rule 29.3.1.
