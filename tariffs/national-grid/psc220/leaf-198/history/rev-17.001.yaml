# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 55f3a5818c0aaa20c72844c53a4dede6e3e0cfb05406c58d589c1530379e77d4
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 1a78ee218fd2a4ebd96fcd0e5e70769fea9a14edb76a0b7e9e26a751dfd76a40
