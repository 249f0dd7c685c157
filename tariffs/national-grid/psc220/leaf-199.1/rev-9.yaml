# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.1"
revision: 9
supersedes: 8
effective: 2014-02-01
order: Case 13-E-0424, notice of 2013-09-18
title: "Net metering: the yearly cash-out"
partOf: [net-metering]

results:
  cashed-out: {type: flag, label: Unused credit is paid out each year}

provisions:
  - id: "36.6.4"
    status: computed
    paraphrase: >-
      The yearly payment is for residential solar and for farm waste.
    caveat: >-
      Solar of a farm with no demand charge counts as residential. Farm waste counts only at a farm.
  - id: "36.6.4.1"
    status: computed
    paraphrase: >-
      Without hourly pricing, the kWh left at the end of each net metering year are paid for at that period's
      average avoided cost. The year runs from the date of Form K, or from a chosen anniversary.
    refersTo: >-
      Special Provision C of Service Classification 6. The request gives its rate as avoidedCost.
    caveat: >-
      The interconnection date, installedOn, stands for the date of Form K.
  - id: "36.6.4.2"
    status: computed
    paraphrase: >-
      With hourly pricing, credit has an avoided-cost part and a part for the other per-kWh charges. What a bill
      leaves is carried in the same ratio. At year end the first part is paid and the second lapses.
  - id: "36.6.4.3"
    status: reference
    paraphrase: >-
      These customers may choose, once, the anniversary on which they are paid.
    refersTo: >-
      Rules 36.6.4.1 and 36.6.4.2, whose year then turns on the account's yearEndOn.
  - id: "36.6.5.1"
    status: computed
    paraphrase: >-
      Non-residential solar and micro-hydro keep their surplus from month to month without end.
    caveat: >-
      The "equivalent value" that is carried is read as kWh.
  - id: "36.6.location"
    status: reference
    paraphrase: >-
      Credit pays only the bills of the place where it was earned, except under remote net metering. The leaf prints
      this as a second 36.6.
    refersTo: >-
      Rule 36.7.
