# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "352"
revision: 2
supersedes: 0
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 1: Special Provisions C to H"

provisions:
  - id: "SC1.C"
    status: not-computed
    paraphrase: >-
      A home that fails the insulation standards pays 25% more.
    caveat: >-
      A request that says specialProvision: insulation-surcharge is refused.
  - id: "SC1.D"
    status: no-effect
    paraphrase: >-
      A customer of 62 or more with small bills may pay quarterly.
  - id: "SC1.E"
    status: no-effect
    paraphrase: >-
      Two-family buildings became residential no earlier than October 1991.
  - id: "SC1.F"
    status: reference
    paraphrase: >-
      Solar generation may be net metered.
    refersTo: >-
      Rule 36.
  - id: "SC1.H"
    status: not-computed
    paraphrase: >-
      A customer with on-site generation must certify it, and takes standby service under SC 7 unless it is isolated
      or for emergencies only.
    caveat: >-
      A request that says specialProvision: standby-service is refused.
