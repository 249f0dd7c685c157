# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 031ebdbd0522a656edec0e75d4b015bec7dd0ce0e044263bc0e5507630c437bc
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: f48c5ab591f70e777f780578b271227cc134975179e6b106d5137a9bcd7b0a69
