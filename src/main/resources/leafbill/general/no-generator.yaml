# Stored bills cite these rules, so this file and its DRL never change.
utility: general
psc: "0"
leaf: no-generator
revision: 1
effective: 1970-01-01
title: Leafbill's own rules for a customer with no generator. No utility filed them.
options: [none]

provisions:
  - id: account's rates
    status: computed
    paraphrase: >-
      A customer with no generator pays its rates on the energy delivered. It sends none back, and holds no credit.
