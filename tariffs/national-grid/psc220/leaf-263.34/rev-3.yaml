# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "263.34"
revision: 3
supersedes: 2
effective: 2024-08-01
order: Case 15-E-0751, order of 2023-10-13
title: "Remote Crediting: who may take part"
options: [remote-crediting]

inputs:
  customerName:
    of: account
    type: text
    label: The name in which the account is held
    help: Accounts in the same name count as one customer.
results:
  customers: {unit: number, label: "Customers served, with the host"}
figures:
  most-customers: {value: 10, unit: number, clause: "66.1.customers"}

provisions:
  - id: "66"
    status: computed
    paraphrase: >-
      Remote Crediting shares a Value Stack project's dollars between its host and satellite accounts. It replaced
      remote net metering for those projects in September 2021.
  - id: "66.1"
    status: reference
    paraphrase: >-
      It is open to new and earlier Value Stack projects, and to community and remote net metering projects that opt
      in. They bring the host's dollars and their fixed rates with them.
    refersTo: >-
      Rule 66.2, and the request's eligibleOn and opening credit.
  - id: "66.1.host"
    status: computed
    paraphrase: >-
      The host is a non-residential customer or a farm.
  - id: "66.1.standby"
    status: computed
    paraphrase: >-
      A customer on SC 7 can be neither host nor satellite.
  - id: "66.1.roles"
    status: attested
    paraphrase: >-
      No account is both a host and a satellite, and all are in the Company's territory. They need not share a name
      or a load zone.
  - id: "66.1.customers"
    status: computed
    paraphrase: >-
      A project serves ten customers at most, counting the host. Each may enrol any number of accounts in its own
      name.
