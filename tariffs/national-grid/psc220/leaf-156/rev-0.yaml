# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "156"
revision: 0
effective: 2009-04-27
title: "Rule 32: working out the undergrounding surcharge"

provisions:
  - id: "32.2.2.continued"
    status: no-effect
    paraphrase: >-
      Continues the list of costs.
  - id: "32.2.3"
    status: not-computed
    paraphrase: >-
      The surcharge is the yearly sum divided by the municipality's kWh of the year before.
    caveat: >-
      A request that says specialProvision: undergrounding is refused.
  - id: "32.2.4"
    status: reference
    paraphrase: >-
      Each municipality's surcharge is filed on a statement.
    refersTo: >-
      The Statement of Municipal Surcharges, which is not held.
