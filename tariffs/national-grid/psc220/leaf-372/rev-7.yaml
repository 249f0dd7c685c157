# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "372"
revision: 7
supersedes: 5
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "SC 2: determination of demand, and Special Provisions A and B"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

inputs:
  contractKw: {of: account, unit: kW, default: 0, label: The contract demand, examples: [150]}
results:
  metered-demand: {type: flag, label: Only the metered demand is billed}
  billed-demand: {unit: kW, label: The demand billed}
lines:
  minimum-waived: {label: Minimum charge waived}
figures:
  least-demand: {value: 1, unit: kW, clause: "SC2.demand.B"}

provisions:
  - id: "SC2.demand.A"
    status: attested
    paraphrase: >-
      A demand meter is fitted after four months running above 2,000 kWh, and stays until twelve months running below
      that. The request says which by its class.
  - id: "SC2.demand.B"
    status: computed
    paraphrase: >-
      The demand billed is the period's highest 15-minute average, but at least 1 kW and at least the contract demand.
  - id: "SC2.terms"
    status: no-effect
    paraphrase: >-
      Bills are due when rendered, and service runs from month to month.
  - id: "SC2.A-B"
    status: attested
    paraphrase: >-
      Unmetered service is billed at the rates without demand, on computed kWh. The request gives those kWh.
