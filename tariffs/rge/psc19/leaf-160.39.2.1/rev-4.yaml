# The provisions are paraphrased. The filed leaf is the authority.
utility: rge
psc: "19"
leaf: "160.39.2.1"
revision: 4
supersedes: 3
effective: 2017-04-27
order: Cases 15-E-0751 and 15-E-0082, order of 2017-03-09
title: "Non-residential solar: billing"
options: [solar-non-residential]

provisions:
  - id: "15"
    status: reference
    paraphrase: >-
      This leaf continues Rule 15. Who may take the option, metering, costs, remote net metering, violations and
      closing an account are not on it.
    refersTo: >-
      The other leaves of Rule 15.
  - id: "15.F"
    status: computed
    paraphrase: >-
      While the SIR contract runs, each billing period sets the kWh that the customer took against the kWh that it
      sent back.
  - id: "15.F.1.a"
    status: computed
    paraphrase: >-
      A customer who took more than it sent back pays its service class's ordinary rates on the difference. A
      time-of-use account is netted one time period at a time.
  - id: "15.F.1.b"
    status: computed
    paraphrase: >-
      A customer who sent back more than it took keeps the difference as a kWh credit for the following period. On
      a time-of-use rate the credit stays in its own time period.
  - id: "15.F.1.c"
    status: computed
    paraphrase: >-
      With demand billing, surplus kWh are first priced at the tariff's per-kWh rate and set against the present
      bill. Dollars that the bill cannot absorb turn back into kWh and are kept.
  - id: "15.F.1.d"
    status: computed
    paraphrase: >-
      Until a time-of-use customer's exports are metered by time period, they are divided among the time periods
      by factors.
    refersTo: >-
      The Special Provision of each service classification, which gives the factors. The request supplies them.
  - id: "15.F.2.a"
    status: computed
    paraphrase: >-
      On hourly pricing, use and generation offset each other hour by hour.
  - id: "15.F.2.b"
    status: computed
    paraphrase: >-
      Every hour in which use is the greater is charged for the difference at the price that applies to it.
  - id: "15.F.2.c"
    status: computed
    paraphrase: >-
      Every hour in which generation is the greater earns the difference times the per-kWh rates. The examples
      given are energy, supply, merchant function, supply adjustment, ancillary and NTAC, the NYISO transmission
      project costs, SBC, TSAS and RDM. The month's sum is a credit in dollars.
  - id: "15.F.2.d"
    status: computed
    paraphrase: >-
      This period's dollar credit and any from earlier periods go against the present bill. What the bill cannot
      absorb is kept for the next.
