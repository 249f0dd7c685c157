# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a0d8ef3de01867de705b3a1e88a9b5efc456f4d73e272d3bcdf5a5d8b3383e82
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: dfcce0acac675e0c67ea580c9a82f5d37ac1c592b543ef1a5d31caf938548c84
