# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "377"
revision: 2
supersedes: 1
effective: 2024-03-01
title: "SC 2: Special Provisions L to N"

provisions:
  - id: "SC2.L"
    status: not-computed
    paraphrase: >-
      A customer with on-site generation must certify it, and takes standby service under SC 7 unless it is isolated
      or for emergencies only. One with a contract demand under 50 kW may stay in this class.
    caveat: >-
      A request that says specialProvision: standby-service is refused.
  - id: "SC2.M"
    status: reference
    paraphrase: >-
      Solar and farm waste generation may be net metered. Such a customer pays for its actual demand, with no ratchet
      or demand minimum.
    refersTo: >-
      Rule 36.6.3.3.
  - id: "SC2.N"
    status: reference
    paraphrase: >-
      Wind generation may be net metered. Such a customer pays for its actual demand, with no ratchet or demand
      minimum.
    refersTo: >-
      Rule 37, which is not held. Rule 36.6.3.3 says the same of demand.
