# A made-up tariff that uses each kind of declaration. This leaf shares the credit with satellites.
utility: example-power
psc: "1"
leaf: "3"
draft: true
revision: 0
effective: 2020-01-01
title: Example sharing of the peak credit
example: true
partOf: [shared-peak]

inputs:
  member: {of: satellite, type: flag, label: Member of the co-operative}
provisions:
  - {id: "3.1", status: computed, paraphrase: "The host is billed first, and each member gets its share."}
  - {id: "3.2", status: computed, paraphrase: A satellite that leaves returns its credit.}
