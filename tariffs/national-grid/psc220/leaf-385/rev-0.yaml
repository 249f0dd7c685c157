# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "385"
revision: 0
effective: 2009-04-27
title: "SC 3: Special Provisions E and F"

provisions:
  - id: "SC3.E.4-5"
    status: no-effect
    paraphrase: >-
      Says when budget bills are due, and how a customer leaves the plan.
  - id: "SC3.F"
    status: not-computed
    paraphrase: >-
      A customer with on-site generation must certify it, and takes standby service under SC 7 unless it is isolated
      or for emergencies only.
    caveat: >-
      A request that says specialProvision: standby-service is refused.
