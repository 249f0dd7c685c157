# The provisions are paraphrased. The filed leaf is the authority.
utility: nyseg
psc: "120"
leaf: "117"
revision: 13
supersedes: 12
effective: 2016-03-01
order: Cases 14-M-0094, 10-M-0457, 07-M-0548, 03-E-0188 and 13-M-0412, order of 2016-01-21
title: "Farm waste: billing at a farm and at non-residential premises"
options: [farm-waste-farm, farm-waste-premises]

provisions:
  - id: "22"
    status: reference
    paraphrase: >-
      This leaf continues Rule 22. Who may take the option, metering, costs, hourly pricing at non-residential
      premises, violations and closing an account are not on it.
    refersTo: >-
      The other leaves of Rule 22.
  - id: "22.F"
    status: reference
    paraphrase: >-
      The bill itself is made at the rates of the customer's service class, with its supply choice and taxes.
    refersTo: >-
      The service classifications. The request or a rate schedule supplies their rates.
  - id: "22.F.1.a.i"
    status: reference
    paraphrase: >-
      The clause that bills a farm's net use is on the leaf before this one.
    refersTo: >-
      The leaf before leaf 117.
    caveat: >-
      Rule 22.F.1.a.i is on a leaf that is not held; it is taken to match 22.F.2.a.i.
  - id: "22.F.1.a.ii"
    status: computed
    paraphrase: >-
      A customer who sent back more than it took keeps the difference as a kWh credit for the following period. On
      a time-of-use rate the credit stays in its own time period.
  - id: "22.F.1.a.iii"
    status: computed
    paraphrase: >-
      With demand billing, surplus kWh are first priced at the tariff's per-kWh rate and set against the present
      bill. Dollars that the bill cannot absorb turn back into kWh and are kept.
  - id: "22.F.1.a.allocation"
    status: computed
    paraphrase: >-
      Until a time-of-use customer's exports are metered by time period, they are divided among the time periods
      by factors.
    refersTo: >-
      The Special Provision of each service classification, which gives the factors. The request supplies them.
  - id: "22.F.1.b.i"
    status: computed
    paraphrase: >-
      On hourly pricing, use and generation offset each other hour by hour.
  - id: "22.F.1.b.ii"
    status: computed
    paraphrase: >-
      Every hour in which use is the greater is charged for the difference at the price that applies to it.
  - id: "22.F.1.b.iii"
    status: computed
    paraphrase: >-
      Hourly credit is held as two separate sums of money.
  - id: "22.F.1.b.iii.a"
    status: computed
    paraphrase: >-
      One sum is each hour's surplus kWh at that hour's avoided cost of energy.
  - id: "22.F.1.b.iii.b"
    status: computed
    paraphrase: >-
      The other is the total of the hours' surplus kWh at the other per-kWh charges. The examples given are
      energy, transition, merchant function, ancillary and NTAC, the NYISO transmission project costs, SBC, TSAS,
      RDM and supply adjustment.
  - id: "22.F.1.b.iii.c"
    status: computed
    paraphrase: >-
      The two sums, from the last bill and this one together, set a ratio and go against the present bill.
      Whatever is left over is divided in that ratio and kept for next month.
  - id: "22.F.1.remote"
    status: attested
    paraphrase: >-
      A residential customer may use remote net metering if it owns or runs a farm operation and its farm waste
      generator stands on land that it owns or leases.
    refersTo: >-
      Rule 16.B.6.c, as the leaf prints it, and Agriculture and Markets Law 301(11).
  - id: "22.F.2.a.i"
    status: computed
    paraphrase: >-
      At non-residential premises: a customer who took more than it sent back pays its service class's ordinary
      rates on the difference. A time-of-use account is netted one time period at a time.
  - id: "22.F.2.a.ii"
    status: computed
    paraphrase: >-
      At non-residential premises, a surplus is credited on the following bill at the Company's avoided cost, the
      energy rate of Service Classification 10. On a time-of-use rate it is credited by time period.
    refersTo: >-
      Service Classification 10. The request supplies its rate as avoidedCost.
  - id: "PSL.66-j"
    status: computed
    paraphrase: >-
      Not on the leaf. Public Service Law 66-j has a farm's unused credit paid once a year at avoided cost. The
      reading year-end chooses whether that is done.
    refersTo: >-
      Public Service Law 66-j, and National Grid's PSC 220, Rules 36.6 and 37.6.
    caveat: >-
      This comes from Public Service Law 66-j and National Grid's parallel tariff (PSC 220, Rules 36.6 and 37.6),
      not from a leaf held.
