# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "389"
revision: 7
supersedes: 5
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 3: Special Provisions L and M"

provisions:
  - id: "SC3.L"
    status: reference
    paraphrase: >-
      After six months running at 250 kW or more, supply is priced by the hour for good, and the customer charge is
      higher. The request says whether that has happened.
    refersTo: >-
      The held rates of service class 3, with supplyRate: hourly. Supply is not held.
  - id: "SC3.M"
    status: reference
    paraphrase: >-
      Wind generation may be net metered. Such a customer pays for its actual demand, with no ratchet or demand
      minimum.
    refersTo: >-
      Rule 37, which is not held. Rule 36.6.3.3 says the same of demand.
