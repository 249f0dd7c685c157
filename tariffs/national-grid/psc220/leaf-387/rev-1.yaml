# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "387"
revision: 1
supersedes: 0
effective: 2024-03-01
title: "SC 3: Special Provisions I and J"

provisions:
  - id: "SC3.I"
    status: not-computed
    paraphrase: >-
      Reactive charges are waived, start-up apart, for a generator of 25 MVA or more with working automatic voltage
      control.
    caveat: >-
      A request that says specialProvision: voltage-control is refused.
  - id: "SC3.J"
    status: reference
    paraphrase: >-
      Solar and farm waste generation may be net metered. Such a customer pays for its actual demand, with no ratchet
      or demand minimum.
    refersTo: >-
      Rule 36.6.3.3.
