# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 5f61fa658f10c247bb52779baf2adf0cc2e2006474ceb7144400453beae25e38
effective: 2021-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d8582e87b1387b4022c8c1df1add1cc8250c5799e902c13f19d7e7d94765379f
