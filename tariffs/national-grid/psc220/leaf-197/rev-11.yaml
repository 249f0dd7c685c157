# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "197"
revision: 11
supersedes: 10
effective: 2024-03-01
title: "Net metering: who may take it, and up to what size"
partOf: [net-metering, phase-one-nem, value-stack]

results:
  residential-service: {type: flag, label: Served as a residential customer}
  size-limit: {unit: kW, label: Largest rating that net metering allows}
  within-limits: {type: flag, label: Of a kind and size that may be net metered}
figures:
  home-solar-limit: {value: 25, unit: kW, clause: "36.1.1"}
  farm-solar-limit: {value: 100, unit: kW, clause: "36.1.1.1"}
  business-solar-limit: {value: 2000, unit: kW, clause: "36.1.2"}
  farm-waste-limit: {value: 2000, unit: kW, clause: "36.1.3"}
  home-chp-least: {value: 1, unit: kW, clause: "36.1.4"}
  home-chp-limit: {value: 10, unit: kW, clause: "36.1.4"}
  home-fuel-cell-limit: {value: 10, unit: kW, clause: "36.1.5"}
  business-fuel-cell-limit: {value: 2000, unit: kW, clause: "36.1.5"}
  home-hydro-limit: {value: 25, unit: kW, clause: "36.1.6"}
  business-hydro-limit: {value: 2000, unit: kW, clause: "36.1.6"}

provisions:
  - id: "36.1"
    status: computed
    paraphrase: >-
      Net metering is open to the listed kinds of generator, each up to a rating that depends on the kind of
      customer. A farm is taken as residential if it is on service class 1.
  - id: "36.1.1"
    status: computed
    paraphrase: >-
      A household may have solar of up to 25 kW at its home.
  - id: "36.1.1.1"
    status: computed
    paraphrase: >-
      A farm on a residential meter may have up to 100 kW.
  - id: "36.1.2"
    status: computed
    paraphrase: >-
      Any other customer may have solar of up to 2,000 kW at its premises.
  - id: "36.1.3"
    status: computed
    paraphrase: >-
      A farm, or a non-residential customer, may have a farm waste generator of up to 2,000 kW where it uses the
      power.
  - id: "36.1.3.fuel"
    status: attested
    paraphrase: >-
      Over a year, 90% of that generator's fuel is digester gas from farm waste, and manure is at least half of the
      feedstock by weight.
  - id: "36.1.4"
    status: computed
    paraphrase: >-
      Micro-CHP is for residential customers only, from 1 kW to 10 kW.
  - id: "36.1.5"
    status: computed
    paraphrase: >-
      A fuel cell may be up to 10 kW for a residential customer, and 2,000 kW for any other.
    caveat: >-
      The definition in Rule 1.94 stops at 1,500 kW for a non-residential customer. The figure here is used.
  - id: "36.1.6"
    status: computed
    paraphrase: >-
      Micro-hydro may be up to 25 kW for a residential customer, and 2,000 kW for any other.
