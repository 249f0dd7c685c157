# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "150"
revision: 7
supersedes: 6
effective: 2017-04-01
order: Case 15-E-0082, order of 2017-03-13
title: "Community distributed generation: sharing out the host's credit"
partOf: [cdg]

figures:
  all-output: {value: 100, unit: percent, clause: "29.3.1.total"}
  share-step: {value: 0.001, unit: percent, clause: "29.3.1.decimals"}

provisions:
  - id: "29.3.1"
    status: computed
    paraphrase: >-
      Each satellite is allocated the percentage of the host's output that the allocation form gives it.
  - id: "29.3.1.decimals"
    status: computed
    paraphrase: >-
      A percentage has up to three decimals.
  - id: "29.3.1.rest"
    status: computed
    paraphrase: >-
      Whatever is not allocated stays on the host's account.
    caveat: >-
      It does not pay the host's own bill, since Rule 29.3.4 bars a host from allocating to itself.
  - id: "29.3.1.total"
    status: computed
    paraphrase: >-
      A form that allocates more than 100% is rejected.
  - id: "29.3.1.1"
    status: not-computed
    paraphrase: >-
      A month with too little meter data earns nothing until the data comes. A request with a gap in its readings is
      refused instead.
  - id: "29.3.1.2"
    status: reference
    paraphrase: >-
      A host changes its satellites or shares by a new form, 30 days before the bill that it is to affect.
    refersTo: >-
      A satellite's dated shares and leftOn in the request. The notice is presumed.
  - id: "29.3.2"
    status: not-computed
    paraphrase: >-
      A net-metered host with no demand charge shares out kWh, which each satellite values at its own rates and
      carries forward. This option refuses a request for such crediting.
  - id: "29.3.3"
    status: not-computed
    paraphrase: >-
      A net-metered host with a demand charge turns its excess into dollars at its own rates. A project on the Value
      Stack earns that instead.
  - id: "29.3.3.1"
    status: computed
    paraphrase: >-
      Dollars from the host go on the satellite's next bill, and may pay all of its electric charges.
  - id: "29.3.3.2"
    status: no-effect
    paraphrase: >-
      On a time-of-use rate the dollars are spread over the time periods by usage. The total is the same.
  - id: "29.3.3.3"
    status: reference
    paraphrase: >-
      What a satellite's bill cannot take stays on its account.
    refersTo: >-
      Rule 29.3.3.1, whose rule leaves the rest in the satellite's bank.
