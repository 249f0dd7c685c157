# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9565c999c52fb6fd06bec797cc2b88865ac1a31051fff280c701466669703591
effective: 2024-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 2e0ec080a1c39f4fff3828247a56c8638f001b150217195c0eaf7ac6767a7ad3
