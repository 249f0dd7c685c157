# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 93000d225ef2741ebf0350a1bca722f6c886644dd1bb1ce6c0f0ae58e16dfcdd
effective: 2017-08-31
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 324a5c73bd51581263a55a3d8e2f2d0174e629c9da5c243cf05983192e3cc003
