# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "30"
revision: 0
effective: 2009-04-27
title: "Rule 1: retail access and energy service companies"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

provisions:
  - id: "1.19.11-1.25"
    status: no-effect
    paraphrase: >-
      Defines scenic resources, on-site generation, retail access, generators and the bodies that run and regulate
      transmission.
  - id: "1.26"
    status: computed
    paraphrase: >-
      An energy service company (ESCO) is an approved firm, other than the utility, from which a customer may buy
      supply.
    caveat: >-
      That the Company then bills no supply charge is taken from this definition. Rule 39, on retail access, is held
      only in part.
  - id: "1.27"
    status: no-effect
    paraphrase: >-
      Supply service is the electricity itself, apart from its delivery.
  - id: "1.28"
    status: no-effect
    paraphrase: >-
      Defines moving an account to another supplier without consent.
