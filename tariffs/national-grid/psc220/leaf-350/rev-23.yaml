# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "350"
revision: 23
supersedes: 22
effective: 2025-10-01
order: Case 24-E-0364, order of 2025-06-12
title: "SC 1: adjustments and terms"

provisions:
  - id: "SC1.adjustments"
    status: not-computed
    paraphrase: >-
      The surcharges and adjustments of the rules listed apply to this class.
    caveat: >-
      Their figures are not held, and each bill's notice says that they are left out.
  - id: "SC1.tax"
    status: reference
    paraphrase: >-
      All charges are raised by the tax factor.
    refersTo: >-
      Rule 32.1, on leaf 153.
  - id: "SC1.terms"
    status: no-effect
    paraphrase: >-
      Bills are due when rendered, and service runs from month to month.
