# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 449959aefa12252b1851fde1ab2b52170ce520b518a206b0bef0abb259f61c15
effective: 2025-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 00c490bdf043eb971f911fa092566f135e7370cecf206c115c78715313cf6acd
