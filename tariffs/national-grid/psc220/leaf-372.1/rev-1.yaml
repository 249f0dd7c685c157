# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "372.1"
revision: 1
effective: 2022-02-01
order: Case 20-E-0380, order of 2022-01-20
title: "SC 2: Special Provisions C to F, with the high-voltage discounts"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

inputs:
  primaryMetering: {of: account, type: flag, default: false, label: Class 2 energy is metered at primary voltage}
  ownTransformer: {of: account, type: flag, default: false, label: The class 2 customer supplies its own transformer}
results:
  above-minimum: {unit: $, label: The demand charge above the monthly minimum}
lines:
  transformer-discount: {label: Discount for the customer's own transformer}
figures:
  primary-metering-reduction: {value: 3, unit: percent, clause: "SC2.D.metering"}
  transformer-discount: {value: 0.90, unit: $/kW-month, clause: "SC2.D.transformer"}

provisions:
  - id: "SC2.C"
    status: attested
    paraphrase: >-
      A single-phase and a three-phase meter at one site may be read as one. The request gives their sum.
  - id: "SC2.D.metering"
    status: computed
    paraphrase: >-
      Energy that is metered at primary voltage is billed 3% lower.
  - id: "SC2.D.transformer"
    status: computed
    paraphrase: >-
      Where the Company need not supply a transformer, the demand charge is 90 cents lower for each kW billed.
  - id: "SC2.F"
    status: no-effect
    paraphrase: >-
      A budget plan evens out payments over a year. It changes no charge.
