# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 97b5356938aa8345eae2f212f0b1a00049cdb3b8930075020024aa47d5380297
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 0ff8fd3414d1f1c2367f5c80e4b02e7d45ddab2ff2b6104c489a24c9e488611b
