# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: af72b1ac6c97a016360f4c8c6bc1d7959a24823e84e17da11aa06a54dbf47e02
effective: 2024-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 781dca88ac8f6cd53e0bce48085a81f6f7d065e02e3e025e4eec81b6d9cd0a1f
