# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 394e1b830d2b1a77d41da14688c22e67a364b3d2da5696ade6146ae0dd7eb495
effective: 2024-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: fdd73c5c2ab6f3cd46324d4be9df680a1303e9bc90abc0f05acbfb4755232c3d
