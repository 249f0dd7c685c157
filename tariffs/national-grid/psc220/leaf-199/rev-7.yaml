# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199"
revision: 7
supersedes: 6
effective: 2015-07-27
order: Case 15-E-0034, notices of 2015-01-01 and 2015-02-17
title: "Net metering: what excess generation earns"
partOf: [net-metering, phase-one-nem]

results:
  excess-rate:
    label: Excess generation is credited at
    choices: {retail: the customer's own rates, avoided-cost: avoided cost}
  excess-credit:
    label: Credit is kept as
    choices:
      kwh: kWh
      next-bill: dollars for the next bill
      hourly: dollars earned hour by hour
      two-values: "two sums of dollars, of which one can be paid out"
      time-of-use: dollars earned by time period
  metered-demand: {type: flag, label: Only the metered demand is billed}

provisions:
  - id: "36.6.2"
    status: reference
    paraphrase: >-
      A customer who sent back more than it took is billed for no energy in that period.
    refersTo: >-
      The netting of Rule 36.6.1, which then leaves no kWh to bill.
  - id: "36.6.2.1"
    status: computed
    paraphrase: >-
      For solar, farm waste and micro-hydro, the surplus offsets the kWh of the next bill at the ordinary rate, and
      of later bills until it is used up.
  - id: "36.6.2.2"
    status: computed
    paraphrase: >-
      For micro-CHP, fuel cells and non-residential farm waste, the surplus is priced at the month's average avoided
      cost. Those dollars go against the next bill, and what it cannot absorb rolls on.
    refersTo: >-
      Special Provision C of Service Classification 6. The request gives its rate as avoidedCost.
    caveat: >-
      Being the more specific, this is taken to override 36.6.3.1 for a demand-billed customer.
  - id: "36.6.3.1"
    status: computed
    paraphrase: >-
      With demand billing, the surplus is priced at the per-kWh rate and set against every charge on the present
      bill.
  - id: "36.6.3.2"
    status: computed
    paraphrase: >-
      Dollars that the bill cannot absorb turn back into kWh and are kept.
  - id: "36.6.3.3"
    status: computed
    paraphrase: >-
      The demand charge is on the demand metered in the period, and is not adjusted for a class's ratchet or monthly
      minimum.
  - id: "36.6.3.3.1.1"
    status: computed
    paraphrase: >-
      On hourly pricing each hour is netted by itself, and the result is charged or credited at that hour's price.
  - id: "36.6.3.3.1.2"
    status: computed
    paraphrase: >-
      The hours of surplus also earn the other per-kWh charges, and the hours of net use pay them.
