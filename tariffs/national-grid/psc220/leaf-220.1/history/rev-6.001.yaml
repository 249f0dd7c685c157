# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b02d418726d39a3f0af1c2dd8d99e4ea0f170810cb3cfaebb0a48239d568919e
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 2148a4e8d4aab9216e87907bce0eb23d44caf6ee82331cb02c92eca8fb9a938a
