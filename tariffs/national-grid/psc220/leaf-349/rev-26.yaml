# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "349"
revision: 26
supersedes: 25
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 1, residential and farm service: rates"

provisions:
  - id: "SC1.applicability"
    status: attested
    paraphrase: >-
      The class serves homes, farms through the house's meter, religious bodies, community residences and veterans'
      halls, at a secondary voltage.
  - id: "SC1.rates"
    status: reference
    paraphrase: >-
      There is a basic service charge, a delivery charge per kWh, and a monthly minimum.
    refersTo: >-
      The held rates of service class 1.
  - id: "SC1.supply"
    status: not-computed
    paraphrase: >-
      Supply from the Company is priced from the market under Rule 46.
    caveat: >-
      It is not held, and each bill's notice says that it is left out.
