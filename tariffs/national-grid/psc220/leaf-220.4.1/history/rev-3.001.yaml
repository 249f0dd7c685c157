# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 6ce280012d6c23b86d04d8a2f6de2f7ae38de982fc74d3a52147f8fbcf4d5ea4
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 5ca753ba40753e18935b7d2cfedf44b090942d0a773b3566a4248a5a3ad13f43
