# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "374"
revision: 0
effective: 2009-04-27
title: "SC 2: Special Provisions F to I"

provisions:
  - id: "SC2.F.4-5"
    status: no-effect
    paraphrase: >-
      Says when budget bills are due, and how a customer leaves the plan.
  - id: "SC2.G"
    status: reference
    paraphrase: >-
      Submetering may be allowed.
    refersTo: >-
      Rule 8, which is not held.
  - id: "SC2.H"
    status: not-computed
    paraphrase: >-
      A multi-family building that fails the insulation standards pays 25% more.
    caveat: >-
      A request that says specialProvision: insulation-surcharge is refused.
  - id: "SC2.I"
    status: attested
    paraphrase: >-
      A customer above 100 kW for twelve months stays in the class only with fewer than 150 hours of use a month.
