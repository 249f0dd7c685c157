# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "381"
revision: 23
supersedes: 22
effective: 2025-10-01
order: Case 24-E-0364, order of 2025-06-12
title: "SC 3: minimum charge, adjustments and determination of demand"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

inputs:
  earlierPeakKw:
    of: account
    unit: kW
    label: The highest demand before the first bill
    help: Class 3's highest measured demand in the eleven months before the first bill here. Give 0 for a new customer.
    examples: [400]
  earlierPeakOn: {of: account, type: date, label: The date of the highest demand before the first bill}
remembered:
  measured-demand: {unit: kW, heldBy: each-account, keep: 12, label: earlier demand}
figures:
  ratchet-share: {value: 50, unit: percent, clause: "SC3.demand.A"}
  ratchet-span: {value: 11, unit: months, clause: "SC3.demand.A"}

provisions:
  - id: "SC3.minimum"
    status: reference
    paraphrase: >-
      The monthly minimum is the monthly rate on the demand determined here.
    refersTo: >-
      Leaf 379, and the determination of demand below.
  - id: "SC3.adjustments"
    status: not-computed
    paraphrase: >-
      The surcharges and adjustments of the rules listed apply to this class.
    caveat: >-
      Their figures are not held, and each bill's notice says that they are left out.
  - id: "SC3.tax"
    status: reference
    paraphrase: >-
      All charges are raised by the tax factor.
    refersTo: >-
      Rule 32.1, on leaf 153.
  - id: "SC3.demand.A"
    status: computed
    paraphrase: >-
      Up to 15 kV, the demand billed is the month's highest over 15 minutes, but at least half of the highest in the
      eleven months before, and at least the contract demand.
  - id: "SC3.demand.B"
    status: computed
    paraphrase: >-
      From 22 kV up, it is the month's highest, but at least the demand specified.
    caveat: >-
      The demand specified is read as the contract demand.
