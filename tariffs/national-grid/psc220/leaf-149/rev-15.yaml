# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "149"
revision: 15
supersedes: 13
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Community distributed generation: the number of satellites, and their shares"
partOf: [cdg]

inputs:
  expectedKwh:
    of: project
    unit: kWh
    label: Excess generation expected in a year
    examples: [100000]
  annualKwh:
    of: satellite
    unit: kWh
    label: The satellite's yearly use
    help: Its historic average, or a forecast where there is no history.
    examples: [8000]
  averageKw:
    of: satellite
    unit: kW
    label: The satellite's average billed demand
    help: Over its last twelve monthly bills.
    examples: [20, 30]
results:
  allocation-test:
    label: The test of small satellites that applies
    choices:
      earlier: by demand, or by the kW allocated
      later: by demand alone
      as-approved: the one approved with the project's first form
      waived: none, since only farms are served
  satellites: {unit: number, label: "Satellites, counting the occupants of buildings"}
  small-shares: {unit: fraction, label: "The share allocated, less that of satellites known to be large"}
remembered:
  large-shares: {unit: fraction, heldBy: host, keep: 1, label: the shares of large satellites}
figures:
  fewest-satellites: {value: 10, unit: number, clause: "29.2.3.number"}
  least-allocation: {value: 1000, unit: kWh, clause: "29.2.3.least"}
  small-share: {value: 60, unit: percent, clause: "29.2.3.1"}
  small-demand: {value: 25, unit: kW, clause: "29.2.3.1.2"}
  earlier-test-until: {value: 2021-02-12, unit: date, clause: "29.2.3.1"}

provisions:
  - id: "29.2.1"
    status: attested
    paraphrase: >-
      The host has a written contract with each satellite, and its leave to see its usage.
  - id: "29.2.1.form"
    status: computed
    paraphrase: >-
      The host gives the Company its satellites and their shares 60 days before credit is to flow. The form alone
      shows who takes part.
    caveat: >-
      The 60 days' notice is not checked.
  - id: "29.2.2"
    status: attested
    paraphrase: >-
      Before it starts, and yearly, the host certifies that it meets the Commission's credit standards.
  - id: "29.2.3.number"
    status: computed
    paraphrase: >-
      A host needs ten satellites or more, unless that is waived.
    caveat: >-
      The leaf points to 29.2.3.1 and 29.2.3.2 for the waivers, but they are printed in 29.2.4 and 29.2.5.
  - id: "29.2.3.least"
    status: computed
    paraphrase: >-
      Each satellite takes a share that comes to 1,000 kWh a year or more.
  - id: "29.2.3.most"
    status: computed
    paraphrase: >-
      A satellite's share may not come to more than it uses in an average year, or is forecast to.
  - id: "29.2.3.1"
    status: computed
    paraphrase: >-
      A project that had paid a quarter of its connection costs, or signed its contract, by 12 February 2021, and
      connected later, gives at least 60% of its output to small satellites.
    caveat: >-
      The Eligibility Date is taken as the date of that payment or contract.
  - id: "29.2.3.1.1"
    status: computed
    paraphrase: >-
      Satellites on SC 1, SC 1-C and SC 2 without demand are small. Only those and the demand classes that follow
      can be.
  - id: "29.2.3.1.2"
    status: computed
    paraphrase: >-
      So is one on SC 2 with demand, 3, 3-A, 4 or 12, if its billed demand averages 25 kW or less, or its share of
      the generator's AC rating is 25 kW or less.
  - id: "29.2.3.1.3"
    status: reference
    paraphrase: >-
      So is a building with several occupants behind one meter.
    refersTo: >-
      Rule 29.2.4.
  - id: "29.2.3.2"
    status: computed
    paraphrase: >-
      A project that was connected and allocating by 12 February 2021 keeps the method that was approved with its
      first form.
