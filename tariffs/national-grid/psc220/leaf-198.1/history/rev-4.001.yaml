# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2bd9551d6688070ffd9b50bebac474308c759001ba69b9597bd6717fc3717e2f
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 716cfe6ced7ba48ad4064ba2a73339b9ef98a6d6cae07b46730eacd143790ba7
