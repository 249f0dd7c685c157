# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "353"
revision: 0
effective: 2009-04-27
title: "SC 1: Special Provision I"

provisions:
  - id: "SC1.I"
    status: attested
    paraphrase: >-
      A religious body may take this class for premises used mainly for religious purposes, on evidence of that.
