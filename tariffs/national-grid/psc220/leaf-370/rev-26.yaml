# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "370"
revision: 26
supersedes: 25
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 2, small general service: rates without demand"

provisions:
  - id: "SC2.applicability"
    status: attested
    paraphrase: >-
      The class serves any use that has no other class, until demand has been above 100 kW for twelve months running.
  - id: "SC2.rates"
    status: reference
    paraphrase: >-
      There is a basic service charge, a delivery charge per kWh, and a monthly minimum. The first and last are higher
      under Special Provision O.
    refersTo: >-
      The held rates of service class 2.
  - id: "SC2.supply"
    status: not-computed
    paraphrase: >-
      Supply from the Company is priced from the market under Rule 46.
    caveat: >-
      It is not held, and each bill's notice says that it is left out.
