# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 36c0d1a7c1dff061915effff7748c5f961bbf43e3cbb2f781c07261d7acb5ac7
effective: 2024-12-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 45e45448bbfd5cfa86b2757917580c425673d3a91f7b5a72b90367c89684099f
