# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "37"
revision: 7
supersedes: 6
effective: 2025-02-01
title: "Rule 1: holidays, customer-generators and their equipment"
partOf: [none, net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
standsIn: true

holidays: ["01-01", last mon of may, "07-04", first mon of sep, fourth thu of nov, "12-25"]
inputs:
  technology:
    of: project
    label: The generator's technology
    choices:
      solar: Solar
      wind: Wind
      hydro: Hydroelectric
      farm-waste: Farm waste
      fuel-cell: Fuel cell
      micro-chp: Micro combined heat and power
      storage: Stand-alone storage
  customer:
    of: project
    label: The kind of customer
    choices: {residential: Residential, farm: Farm, non-residential: Non-residential}
  dcKw: {of: project, unit: kW, label: The nameplate rating (DC), examples: [8, 250]}
  eligibleOn: {of: project, type: date, label: The Eligibility Date}

provisions:
  - id: "1.89"
    status: attested
    paraphrase: >-
      There are six holidays: the first day of the year, Memorial Day, the Fourth of July, Labor Day, Thanksgiving and
      Christmas.
    caveat: >-
      Each is taken on its own date, and is not moved from a weekend.
  - id: "1.90-1.91"
    status: no-effect
    paraphrase: >-
      Defines two terms used in pricing capacity for supply.
  - id: "1.92"
    status: attested
    paraphrase: >-
      A customer-generator is a residential, farm or non-residential customer with one of the kinds of generator that
      the statute allows that kind of customer.
  - id: "1.93"
    status: attested
    paraphrase: >-
      Micro combined heat and power is a heating and generating system of 1 to 10 kW that is at least 80% efficient
      and makes at least 2,000 kWh a year.
  - id: "1.94"
    status: attested
    paraphrase: >-
      A fuel cell is of one of four listed types, up to 10 kW for a residential customer and 1,500 kW for another.
  - id: "1.94.1"
    status: attested
    paraphrase: >-
      Micro-hydro is up to 25 kW for a residential customer and 2,000 kW for another.
