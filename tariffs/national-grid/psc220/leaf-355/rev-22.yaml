# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "355"
revision: 22
supersedes: 21
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 1: Special Provisions J to L, with the time-of-use rate"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

inputs:
  electricVehicle:
    of: account
    type: flag
    default: false
    label: A plug-in vehicle is verified at the premises
    help: It waives the extra customer charge of class 1-tou. Give true for the Clifton Park demonstration project too.

provisions:
  - id: "SC1.J"
    status: reference
    paraphrase: >-
      Farm waste generation may be net metered.
    refersTo: >-
      Rule 36.
  - id: "SC1.K"
    status: reference
    paraphrase: >-
      Wind generation at a home or farm may be net metered.
    refersTo: >-
      Rule 37, which is not held.
  - id: "SC1.L.rates"
    status: reference
    paraphrase: >-
      A customer may elect delivery rates for super-peak, on-peak and off-peak hours.
    refersTo: >-
      The held rates of service class 1-tou.
  - id: "SC1.L.charge"
    status: computed
    paraphrase: >-
      That customer pays an extra monthly charge, unless it has shown that it keeps a plug-in vehicle or is in the
      Clifton Park demonstration project.
