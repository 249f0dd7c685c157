# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 61b648e28d9848ad1a677bff1d83a5462cb3a21bd37d4ca34f6e9ff0b566da8a
effective: 2021-09-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","net-metered-demand":"metered","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a2d00767fc832f6718b6584a3749512297a8a4993c01d461cc51744b8f432bac
