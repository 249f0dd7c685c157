# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 45e552aa5f2901381dc1b52b350219cb07e709ff0bddaa09a6fe710cfe6cbd1e
effective: 2015-09-21
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a1b8ada67994fdf0179879219f31562979605498ea97ea53fc10317c97779882
