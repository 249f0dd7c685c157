# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 7033e29c11142d1f1fe0292a22d25fe1b36314af306d486e238454804d3fa82e
effective: 2021-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 439ee48a8ab08c353f284a2cffc4fef4e0874e0fe34b91269dc590a2ee22e5da
