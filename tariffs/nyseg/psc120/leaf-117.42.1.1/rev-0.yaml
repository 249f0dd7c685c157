# The provisions are paraphrased. The filed leaf is the authority.
utility: nyseg
psc: "120"
leaf: "117.42.1.1"
revision: 0
effective: 2015-07-20
order: Cases 14-E-0422 and 14-E-0151, notice of 2015-04-17
title: "Non-residential micro-hydro: remote net metering credits"
options: [micro-hydro]

provisions:
  - id: "31"
    status: reference
    paraphrase: >-
      This leaf continues Rule 31. Who may take the option, metering, costs and billing without satellites are not
      on it.
    refersTo: >-
      The other leaves of Rule 31.
  - id: "31.B.netting"
    status: reference
    paraphrase: >-
      How a host's or a satellite's own energy is netted and billed is on an earlier leaf.
    refersTo: >-
      The billing clauses of Rule 31.B.
    caveat: >-
      The billing clauses of Rule 31.B are on a leaf that is not held; they are taken to match Rule 27.F.
  - id: "31.B.4.IV"
    status: computed
    paraphrase: >-
      In a month when the host generates more than it uses, the excess is turned into money at the per-kWh rates
      of the host's service class. That money is the remote net metering credit.
  - id: "31.B.4.IV.a"
    status: computed
    paraphrase: >-
      The credit goes first against what the host owes on its present electric bill.
  - id: "31.B.4.IV.a.hourly"
    status: computed
    paraphrase: >-
      For a host that is not on hourly pricing the credit is the excess times its per-kWh rates. For one that is,
      it is the dollar credit that hourly billing gives.
    refersTo: >-
      The hourly billing clause of Rule 31.B, taken to match 27.F.
  - id: "31.B.4.IV.b"
    status: computed
    paraphrase: >-
      With monetary crediting, the host's remaining dollars are shared among the satellites as the host has
      designated, and each satellite's part goes against its next bill. What is still left stays with the host,
      and the round repeats until the credit is gone or every account has had its final bill.
    refersTo: >-
      Section II, on designations. The request supplies the shares.
  - id: "31.B.4.IV.c"
    status: computed
    paraphrase: >-
      With volumetric crediting, the host's remaining dollars turn back into kWh and are shared out as designated.
      Each satellite prices its kWh at its own per-kWh rate and sets them against its per-kWh charges. Any
      remainder turns back into kWh at that rate and returns to the host. This goes on until the credit is gone or
      every satellite is billed, and the host keeps what is left for the next month.
    refersTo: >-
      Section II, on designations. The request supplies the shares.
  - id: "31.B.4.IV.same-day"
    status: computed
    paraphrase: >-
      Of two satellites billed on one day, the one that used more gets credit first.
  - id: "31.B.4.IV.cap"
    status: computed
    paraphrase: >-
      No host or satellite is credited more than its present delivery charges and, if the Company supplies it, its
      supply charges.
  - id: "31.B.4.IV.forfeiture"
    status: computed
    paraphrase: >-
      Once the Company finds that the customer broke the conditions of this service, the customer loses the credit
      that it built up in the annual period of the breach.
  - id: "31.B.4.V"
    status: computed
    paraphrase: >-
      Credit that remains when the host closes is neither paid out nor moved to another account.
