# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: c6c258938cf8fdbf1ec5234261cbd8eec655f713643041e1e7dde5146b53ff36
effective: 2021-09-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 8eb908a1bbf4c0586104e1e2300bd5c8ad01bb88939c67efcdcf94534f16c2e3
