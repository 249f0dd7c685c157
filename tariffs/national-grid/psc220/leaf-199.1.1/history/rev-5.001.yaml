# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b637f468a16e98dcca898f171c94288d569fc162e65ce986f6200dddc70c03e2
effective: 2024-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: f3c5aa01af7a26eadded8121fca9741aad66d8b3af776d0a183bc2da3189c49a
