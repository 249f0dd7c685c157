# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "157"
revision: 0
effective: 2009-04-27
title: "Rule 32: undergrounding and customers' facilities"

provisions:
  - id: "32.2.4.continued"
    status: no-effect
    paraphrase: >-
      A changed surcharge is filed 30 days ahead.
  - id: "32.2.5-32.2.6"
    status: no-effect
    paraphrase: >-
      Customers, or the municipality, pay to reconnect their own lines. The Company tells customers of the surcharge
      first.
