# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 603c33682db1ce861b97651acc3dc3417cf75071e1f50a4b171ef87da7267b27
effective: 2021-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 7ae668cb9e1e738e3cc24a25c4e8fea81e3759f652646d8692e93133ac6a51e5
