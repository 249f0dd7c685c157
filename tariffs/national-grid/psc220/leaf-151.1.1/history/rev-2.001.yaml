# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2372b8effef4e9d8bcaa37f7da853c40082f69ee0245858b02b1984b9a744457
effective: 2025-06-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: dd974865f13d7b2fc47df64d2e6d1d99ffebb3b06b4199015ca6f58d3a13ace1
