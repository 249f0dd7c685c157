# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "149.1"
revision: 2
supersedes: 0
effective: 2025-03-01
order: Case 24-E-0414, order of 2025-02-14
title: "Community distributed generation: small satellites, buildings and farms"
partOf: [cdg]

inputs:
  occupants:
    of: satellite
    unit: number
    default: 0
    label: Occupants taking part through a building's one meter
    help: Count those whose demand is 25 kW or less. Leave it out for any other satellite.
    examples: [12]
  farmsOnly:
    of: project
    type: flag
    default: false
    label: Serves only farms and the homes of their owners and workers
remembered:
  further-occupants: {unit: number, heldBy: host, keep: 1, label: the occupants of buildings beyond the first}
figures:
  a-building: {value: 1, unit: number, clause: "29.2.4"}

provisions:
  - id: "29.2.3.3"
    status: computed
    paraphrase: >-
      A project that paid or signed after 12 February 2021 gives at least 60% of its output to small satellites.
    caveat: >-
      The Eligibility Date is taken as the date of that payment or contract.
  - id: "29.2.3.3.1"
    status: reference
    paraphrase: >-
      Satellites on SC 1, SC 1-C and SC 2 without demand are small.
    refersTo: >-
      Rule 29.2.3.1.1, which lists the same classes.
  - id: "29.2.3.3.2"
    status: computed
    paraphrase: >-
      So is one on SC 2 with demand, 3, 3-A, 4 or 12, if its billed demand averages 25 kW or less.
  - id: "29.2.3.3.3"
    status: reference
    paraphrase: >-
      So is a building with several occupants behind one meter.
    refersTo: >-
      Rule 29.2.4.
  - id: "29.2.3.4"
    status: no-effect
    paraphrase: >-
      A project keeps the method that it began allocating under.
  - id: "29.2.3.5"
    status: no-effect
    paraphrase: >-
      The Company checks each new form by that method.
  - id: "29.2.4"
    status: computed
    paraphrase: >-
      Each unit of a building may count as a participant, towards the ten and towards the 60%. The host reports how
      many occupants of 25 kW or less take part.
  - id: "29.2.5"
    status: computed
    paraphrase: >-
      A host that certifies that it serves only farms, and the homes of those who own or work on them, needs neither
      ten satellites nor the 60%.
    caveat: >-
      Each satellite's least and greatest share is taken still to apply.
  - id: "29.2.6"
    status: no-effect
    paraphrase: >-
      A host cannot have a satellite's service cut off.
  - id: "29.2.7"
    status: reference
    paraphrase: >-
      The programme ends for the whole project when the host stops being eligible, withdraws or loses its service.
    refersTo: >-
      Rule 29.3.5, for the credit that is left.
  - id: "29.2.8"
    status: no-effect
    paraphrase: >-
      The Company's procedures set out the forms, and the protections that hosts owe consumers.
