# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "371"
revision: 36
supersedes: 35
effective: 2025-10-01
order: Case 24-E-0364, order of 2025-06-12
title: "SC 2: rates with demand, and adjustments"

provisions:
  - id: "SC2D.rates"
    status: reference
    paraphrase: >-
      There is a basic service charge, a delivery charge per kW, and a monthly minimum. The first and last are higher
      under Special Provision P.
    refersTo: >-
      The held rates of service class 2-demand.
  - id: "SC2D.supply"
    status: not-computed
    paraphrase: >-
      Supply from the Company is priced from the market under Rule 46.
    caveat: >-
      It is not held, and each bill's notice says that it is left out.
  - id: "SC2.adjustments"
    status: not-computed
    paraphrase: >-
      The surcharges and adjustments of the rules listed apply to this class.
    caveat: >-
      Their figures are not held, and each bill's notice says that they are left out.
  - id: "SC2.tax"
    status: reference
    paraphrase: >-
      All charges are raised by the tax factor.
    refersTo: >-
      Rule 32.1, on leaf 153.
