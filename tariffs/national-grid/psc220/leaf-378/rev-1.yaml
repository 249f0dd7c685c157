# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "378"
revision: 1
supersedes: 0
effective: 2012-01-01
title: "SC 3, large general service: who takes it"

provisions:
  - id: "SC3.applicability"
    status: attested
    paraphrase: >-
      The class serves a customer whose demand has reached 100 kW in each of twelve months, or is expected to, until
      it has been below that for twelve months running.
