# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b4d30cad809a13aaecdc551f62bc7fa783808a8e77fbf00f591a61af0006c6cb
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: da3d202b2ee15334d71fee027f29e8223be89df8d60d0c530414973f10781afd
