# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a213ca7050d914e91aa7e36830dd15d2e9699e0c3e252b77761f91a1049bba03
effective: 2015-07-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 8378956fd064675a9162d74aea68fab8f98d3fb92f373bc69ec161f51cf7e4dc
