# The provisions are paraphrased. The filed leaf is the authority.
utility: nyseg
psc: "120"
leaf: "117.33"
revision: 10
supersedes: 9
effective: 2018-01-17
order: Case 09-M-0311, order of 2017-12-19
title: "Non-residential solar: metering, billing and costs"
options: [solar-non-residential]

figures:
  last-installation-date: {value: 2017-03-09, unit: date, clause: "27.E.meter"}
  equipment-cap: {value: 350, unit: dollars, clause: "27.G.small"}
  full-cost-rating: {value: 25, unit: kW, clause: "27.G.large"}

provisions:
  - id: "27"
    status: reference
    paraphrase: >-
      This leaf continues Rule 27. Who may take the option, remote net metering and closing an account are not on
      it.
    refersTo: >-
      The other leaves of Rule 27.
  - id: "27.E.meter"
    status: computed
    paraphrase: >-
      For a generator installed no later than the last installation date, the Company fits metering that suits the
      service class and measures the flow each way.
  - id: "27.E.second-meter.company"
    status: computed
    paraphrase: >-
      If it is the Company that decides on a second meter, the customer pays nothing more.
  - id: "27.E.second-meter.customer"
    status: computed
    paraphrase: >-
      A customer who asks for a second meter that the Company does not need pays for the meter, for fitting it and
      for anything else it costs.
  - id: "27.E.rule-40"
    status: reference
    paraphrase: >-
      A generator installed after the last installation date is metered as Rule 40 says.
    refersTo: >-
      Rule 40, Value of Distributed Energy Resources.
  - id: "27.F"
    status: computed
    paraphrase: >-
      While the SIR contract runs, each billing period sets the kWh that the customer took against the kWh that it
      sent back.
  - id: "27.F.non-hourly.a"
    status: computed
    paraphrase: >-
      A customer who took more than it sent back pays its service class's ordinary rates on the difference. A
      time-of-use account is netted one time period at a time.
  - id: "27.F.non-hourly.b"
    status: computed
    paraphrase: >-
      A customer who sent back more than it took keeps the difference as a kWh credit for the following period. On
      a time-of-use rate the credit stays in its own time period.
  - id: "27.F.non-hourly.c"
    status: computed
    paraphrase: >-
      With demand billing, surplus kWh are first priced at the tariff's per-kWh rate and set against the present
      bill. Dollars that the bill cannot absorb turn back into kWh and are kept.
  - id: "27.F.non-hourly.d"
    status: computed
    paraphrase: >-
      Until a time-of-use customer's exports are metered by time period, they are divided among the time periods
      by factors.
    refersTo: >-
      The Special Provision of each service classification, which gives the factors. The request supplies them.
  - id: "27.F.hourly.a"
    status: computed
    paraphrase: >-
      On hourly pricing, use and generation offset each other hour by hour.
  - id: "27.F.hourly.b"
    status: computed
    paraphrase: >-
      Every hour in which use is the greater is charged for the difference at the price that applies to it.
  - id: "27.F.hourly.c"
    status: computed
    paraphrase: >-
      Every hour in which generation is the greater earns the difference times the per-kWh rates. The examples
      given are energy, supply, merchant function, ancillary and NTAC, the NYISO transmission project costs, SBC,
      RDM and supply adjustment. The month's sum is a credit in dollars.
  - id: "27.F.hourly.d"
    status: computed
    paraphrase: >-
      This period's dollar credit and any from earlier periods go against the present bill. What the bill cannot
      absorb is kept for the next.
  - id: "27.F.forfeiture"
    status: computed
    paraphrase: >-
      Once the Company finds that the customer broke the conditions of this service, the customer loses the credit
      that it built up in the annual period of the breach.
  - id: "27.G.sockets"
    status: computed
    paraphrase: >-
      The customer supplies every meter box and socket.
    refersTo: >-
      Addendum-SIR to PSC 119.
  - id: "27.G.small"
    status: computed
    paraphrase: >-
      Where the Company needs a dedicated transformer or other equipment to keep other customers' service safe and
      adequate, a customer whose generators together are rated below the full-cost rating pays for it only up to
      the equipment cap.
  - id: "27.G.large"
    status: computed
    paraphrase: >-
      A customer whose generators together reach the full-cost rating pays the whole cost of that equipment.
  - id: "27.G.other-requirements"
    status: attested
    paraphrase: >-
      The customer must still meet everything else in PSC 119 and PSC 120 that applies to it.
