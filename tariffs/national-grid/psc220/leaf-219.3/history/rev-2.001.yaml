# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: fd38daea0e436d721883174e80ee151813d8310101c49b012ec1238c2bc9b8f5
effective: 2025-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 687ef289a7a4748826a3979751fc9336d4cfc4173dc8857e53be84e41a3d1f9d
