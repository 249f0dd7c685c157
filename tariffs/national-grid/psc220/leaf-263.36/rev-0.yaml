# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "263.36"
revision: 0
effective: 2021-09-01
order: Case 19-E-0735, order of 2021-07-15
title: "Remote Crediting: allocations"
partOf: [remote-crediting]

results:
  bank-to-disburse: {unit: $, label: The host's bank before disbursements}
figures:
  all-credit: {value: 100, unit: percent, clause: "66.4.total"}

provisions:
  - id: "66.4"
    status: computed
    paraphrase: >-
      Each month's Value Stack credit goes to the satellites by the percentages on the host's form.
  - id: "66.4.rest"
    status: computed
    paraphrase: >-
      The host's own percentage, and whatever is not allocated, goes to the host's bank. With no form, all of it
      does.
  - id: "66.4.total"
    status: computed
    paraphrase: >-
      A form that allocates more than 100% is rejected.
  - id: "66.4.authority"
    status: attested
    paraphrase: >-
      The host has each customer's written leave to allocate credit to its account.
  - id: "66.4.1"
    status: reference
    paraphrase: >-
      A host changes its satellites or shares by a new form, 30 days before the bill that it is to affect.
    refersTo: >-
      A satellite's dated shares and leftOn in the request. The notice is presumed.
  - id: "66.4.2"
    status: computed
    paraphrase: >-
      A host may have any part of its bank sent to satellites that still take part. Without instructions the bank
      stays.
    caveat: >-
      The 30 days' notice is presumed.
