# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: e288f41af47e321fbe111f49ca1cdf8db2bb22e4e869aa1bf865a2307b9a5f04
effective: 2025-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a773f170e1340ff7eb90fd11616a1a04671a16e42aa453acee2d699cbc44bde7
