# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 46acfb9dbb7af95ed1faaa2f0e2cef0764cb159c0069959fac1a8836fd86523b
effective: 2022-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 4913c5479371fc8af8ac6c3c45c875bd224fb24626611dbefd96d0a6b9f7dc75
