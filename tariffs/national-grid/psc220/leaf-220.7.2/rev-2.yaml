# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.7.2"
revision: 2
supersedes: 1
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Value Stack: storage methods b, c and d"
partOf: [value-stack, remote-crediting, cdg]
sequence: 45

inputs:
  storageKwh: {of: period, unit: kWh, label: "Consumption on the storage's own meter"}

provisions:
  - id: "40.2.3.2.2.b"
    status: computed
    paraphrase: >-
      If controls keep the storage from trading with the grid while the site injects, all net injections earn. The
      customer pays for the controls and meters.
  - id: "40.2.3.2.2.c"
    status: computed
    paraphrase: >-
      If the storage has its own meter, the month's consumption on it comes off the injections, and off those in the
      hours of alternative 2. Alternative 3 is unchanged.
  - id: "40.2.3.2.2.d"
    status: computed
    paraphrase: >-
      Otherwise consumption and injections are netted over the whole period for those components. Alternative 3 is
      unchanged. The customer pays for any metering.
    caveat: >-
      Under alternative 2, the whole period's net consumption comes off the injections in its hours.
