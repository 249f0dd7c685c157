# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: c1075995d62b9410f47242cd52ebe9970cc206ee0553001b1a9efb602a6fb67a
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 9c919d43e4c90ad32e2030f4ee2441a0e215c14608c73ec96b1a6b6f1bd4f221
