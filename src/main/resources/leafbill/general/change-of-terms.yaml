# Stored bills cite these rules, so this file and its DRL never change.
utility: general
psc: "0"
leaf: change-of-terms
revision: 1
effective: 1970-01-01
title: Leafbill's own rule for converting credit. No utility filed it.
options: [any]

provisions:
  - id: account's terms
    status: computed
    paraphrase: >-
      No leaf held gives a rate at which credit changes unit. The account's terms give one, with the reason.
