# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 33aca9fe20efba4a99ff00fb2e5994a2a4e0df26a855491513e0dd22ade4fd88
effective: 2014-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 29e49271489b98e5333c5f52f067ca43dbc356025b95534087ac8ed09d71a0b0
