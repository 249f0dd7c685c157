# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.2.1"
revision: 1
supersedes: 0
effective: 2017-08-31
order: Case 16-E-0604, order of 2017-08-02
title: "Remote net metering: satellites, and the host's bill"

provisions:
  - id: "36.7.2"
    status: not-computed
    paraphrase: >-
      A satellite is the host's own premises, in its name, territory and load zone, and is not itself a host. It may
      be unmetered only if the host earns dollars under Rule 40.
  - id: "36.7.3"
    status: not-computed
    paraphrase: >-
      A host that took more than it sent back pays for the difference.
  - id: "36.7.4"
    status: not-computed
    paraphrase: >-
      A host that sent back more is billed for no energy.
  - id: "36.7.4.1"
    status: not-computed
    paraphrase: >-
      Under the terms from before June 2015, its surplus becomes dollars at its own per-kWh rate and pays its
      delivery charges. Fuel cells and farm waste off a farm earn avoided cost.
  - id: "36.7.4.2"
    status: not-computed
    paraphrase: >-
      What the host's bill leaves goes to the satellites.
