# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "146"
revision: 3
supersedes: 2
effective: 2016-03-01
title: "Rule 27: a rate that changes inside a billing period"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 10
standsIn: true

provisions:
  - id: "27.1"
    status: computed
    paraphrase: >-
      When a rate changes between read dates, the period is billed at one composite rate. Rules 27.2 to 27.5 weight
      the old and new rates by their days, and multiply the result by the quantity billed.
  - id: "28"
    status: not-computed
    paraphrase: >-
      A customer pays for moving equipment, making it safe, or extra facilities.
    caveat: >-
      These are charges apart from those for electric service, and no bill here shows them.
