# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "154"
revision: 0
effective: 2009-04-27
title: "Rule 32: statements of the tax factors"

provisions:
  - id: "32.1.3"
    status: reference
    paraphrase: >-
      The commodity and delivery factors are filed on two statements, which change when a city or village changes its
      tax.
    refersTo: >-
      The revenue tax statements, which are not held.
