# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "121"
revision: 6
supersedes: 4
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Rule 26: monthly billing and proration"
options: [none]
partOf: [net-metering, phase-one-nem, value-stack, remote-crediting, cdg]
sequence: 20
standsIn: true

month: {shortest: 25, longest: 35, days: 30}
inputs:
  serviceStartedOn:
    of: account
    type: date
    label: The day on which service started
    help: Needed only for an account that closes within its first month, whose bill is then not prorated.
  supplyRate:
    of: account
    label: How supply is priced
    help: It sets the customer charge of a held class. Supply itself is not held.
    choices:
      standard: The class's standard supply rate
      time-of-use: By time of use (SC 2 Special Provision O)
      hourly: By the hour (SC 2 Special Provision P; SC 3 Special Provisions L and N)
    default: standard
  specialProvision:
    of: account
    label: A provision of the account that is not computed
    help: A bill at held rates would be wrong without it, so the request is refused.
    choices:
      none: None
      insulation-surcharge: Insulation surcharge (SC 1 Special Provision C; SC 2 Special Provision H)
      standby-service: Standby service (SC 1 Special Provision H; SC 2 Special Provision L; SC 3 Special Provision F)
      electric-vehicle-refund: First-year refund to a vehicle owner (SC 1 Special Provision L.2)
      energy-affordability: Energy Affordability Program (SC 1 Special Provision M)
      charge-smart: EV Charge Smart Plan (SC 1 Special Provision N)
      metering-voltage: Metering at another voltage than delivery (SC 3 Special Provision B)
      economic-development: Economic development riders (SC 3 Special Provision D)
      voltage-control: Reactive charges waived for voltage control (SC 3 Special Provision I)
      meter-opt-out: Fees for declining an automated meter (Rule 25.6)
      meter-access: Charge for refusing access to the meter (Rules 26.2.4 and 26.2.5)
      paperless-billing: Paperless billing credit (Rule 26.3.2.1)
      undergrounding: Municipal undergrounding surcharge (Rule 32.2)
    default: none
figures:
  shortest-month: {value: 25, unit: days, clause: "26.1"}
  first-month: {value: 1, unit: months, clause: "26.1.first-month"}

provisions:
  - id: "25.6"
    status: not-computed
    paraphrase: >-
      A customer who declines an automated meter pays a fee at the start, a monthly charge, and a fee to have the
      meter put back.
    caveat: >-
      A request that says specialProvision: meter-opt-out is refused.
  - id: "26.1"
    status: computed
    paraphrase: >-
      Each service classification's rates are for a month, which is any period of 25 to 35 days. The Company
      ordinarily bills monthly, at those rates.
  - id: "26.1.proration"
    status: computed
    paraphrase: >-
      A bill for a shorter or longer period is prorated on a month of 30 days.
  - id: "26.1.first-month"
    status: computed
    paraphrase: >-
      There is no proration for a customer who ends service before a month has run.
  - id: "26.2"
    status: no-effect
    paraphrase: >-
      A residential bill may be estimated when the meter fails or cannot be read.
