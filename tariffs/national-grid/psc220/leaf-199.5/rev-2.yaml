# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "199.5"
revision: 2
supersedes: 0
effective: 2022-02-01
order: Case 20-E-0380, order of 2022-01-20
title: "Remote net metering: the term of monetary credit; NYPA deliveries"
partOf: [net-metering, phase-one-nem]

inputs:
  nypaDeliveries:
    of: account
    type: flag
    default: false
    label: Takes NYPA or Recharge New York power
    help: Credit against those deliveries is not computed, so a net-metered bill that says true is refused.

provisions:
  - id: "36.7.6.8"
    status: not-computed
    paraphrase: >-
      Monetary credit lasts 25 years from 17 April 2015 or from entering service, whichever is later, and longer if
      the financing needs it.
  - id: "36.7.6.9"
    status: not-computed
    paraphrase: >-
      A generator entitled to it may ask in writing for kWh instead, unless it is a fuel cell or farm waste off a
      farm.
  - id: "36.8"
    status: not-computed
    paraphrase: >-
      Credit may also pay for the delivery of NYPA and Recharge New York power, with a restriction for service class
      12.
  - id: "36.8.1"
    status: not-computed
    paraphrase: >-
      Credit in kWh goes first to supplemental service, then to NYPA contracts from the largest down, and last to
      Recharge New York.
