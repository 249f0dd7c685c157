# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b21e10b3394431c7bf78912183c3e2f319d018c5c8acb72c0cd21a427fe603b1
effective: 2017-04-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 6d587820d13253fe555b2242b2e0ef2d8cb1db8d973e1fa956a1285f9766a154
