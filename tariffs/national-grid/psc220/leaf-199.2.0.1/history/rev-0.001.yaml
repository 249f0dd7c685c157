# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2b0edaf95c5221642afbcd805887847ab5a7b3f041615674a23035009ecda863
effective: 2017-09-29
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: ab8a71e284d5ec19d08447650d1888f59d990f4709cca2a6f9417baf80b2a56c
