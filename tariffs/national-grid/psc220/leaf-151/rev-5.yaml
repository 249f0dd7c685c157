# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "151"
revision: 5
supersedes: 3
effective: 2021-09-01
order: Case 15-E-0751, order of 2021-05-17
title: "Community distributed generation: disbursements and closures"
partOf: [cdg]

results:
  bank-to-disburse: {unit: $, label: The host's bank before disbursements}

provisions:
  - id: "29.3.4"
    status: computed
    paraphrase: >-
      A host may tell the Company, as often as once a bill, how to share out its bank among its satellites. None may
      go to its own account.
    caveat: >-
      The 30 days' notice is presumed, and the 60% rule is not checked.
  - id: "29.3.4.yearly"
    status: attested
    paraphrase: >-
      After its first year a host must give such instructions at least once a calendar year, or lose its bank. Bills
      presume that it has.
  - id: "29.3.5"
    status: computed
    paraphrase: >-
      After a host's final bill its bank is neither paid out nor transferred, and its satellites are given no more.
  - id: "29.3.6.1"
    status: computed
    paraphrase: >-
      What is in a satellite's bank after its final bill goes to the host's.
  - id: "29.3.6.2"
    status: computed
    paraphrase: >-
      The same goes for a satellite that ends its subscription. Its bank moves once the host's form no longer lists
      it.
  - id: "29.3.6.2.2"
    status: no-effect
    paraphrase: >-
      It cannot join another project until the billing period after that.
  - id: "29.3.6.3"
    status: reference
    paraphrase: >-
      Credit comes back whole, with its Market Transition Credit or Community Credit, and may then go to any
      satellite.
    refersTo: >-
      Rules 29.3.6.1 and 29.3.6.2, whose rules move the whole bank.
