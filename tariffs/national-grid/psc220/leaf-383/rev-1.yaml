# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "383"
revision: 1
supersedes: 0
effective: 2021-08-01
order: Case 21-E-0084, order of 2021-07-19
title: "SC 3: Special Provisions A to E"

provisions:
  - id: "SC3.A"
    status: attested
    paraphrase: >-
      Several meters at one site may be billed as one. The request gives their combined readings.
  - id: "SC3.B"
    status: not-computed
    paraphrase: >-
      Readings taken at another voltage than that of delivery are adjusted under Rule 25.4.
    caveat: >-
      A request that says specialProvision: metering-voltage is refused.
  - id: "SC3.D"
    status: not-computed
    paraphrase: >-
      Rule 34's economic development programmes may lower the bill for a time.
    caveat: >-
      A request that says specialProvision: economic-development is refused.
  - id: "SC3.E"
    status: no-effect
    paraphrase: >-
      A budget plan evens out payments over a year. It changes no charge.
