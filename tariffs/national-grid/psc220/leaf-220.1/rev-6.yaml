# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.1"
revision: 6
supersedes: 5
effective: 2022-02-01
order: Case 20-E-0380, order of 2022-01-20
title: "Value Stack: metering and crediting"
options: [value-stack]
partOf: [remote-crediting, cdg]
alternatives: [phase-one-nem]

balances:
  dollars: {unit: $, heldBy: each-account, label: bank}
results:
  injected-kwh: {unit: kWh, label: Injections that earn by the kWh}
  storage-kwh: {unit: kWh, label: Taken off for storage}
figures:
  no-deduction: {value: 0, unit: kWh, clause: "40.2.3"}

provisions:
  - id: "40.2.2"
    status: attested
    paraphrase: >-
      The project needs an interval meter that records each hour's net use and injection, at the customer's cost. The
      generator may be metered apart from the load.
  - id: "40.2.2.1"
    status: attested
    paraphrase: >-
      A remote crediting or CDG project has the meter by interconnection.
  - id: "40.2.2.2"
    status: attested
    paraphrase: >-
      A large on-site project gets it as soon as is practicable.
  - id: "40.2.2.3"
    status: attested
    paraphrase: >-
      A mass-market customer who opts in earns nothing until it is fitted.
  - id: "40.2.3"
    status: computed
    paraphrase: >-
      Each billing period, the project is credited the sum of the components on its net hourly injections.
  - id: "40.2.3.nypa"
    status: not-computed
    paraphrase: >-
      A satellite's credit may also pay the delivery of NYPA or Recharge New York power, with a limit for contracts
      under SC 12.
    caveat: >-
      SC 4 and SC 12 are not held, so a request that names either without its rates is refused.
