# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 2
hash: 4a42ba978c5b9d200e6c2f303124879124eeef06595a9a683a14bf23e9044ce0
effective: 2018-01-17
by: "Leafbill maintainers"
at: 2026-12-25T16:16:33Z
reason: "Cash out a year that ends on a read date on its own last bill, not a bill late."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: "77b2d0e994742bea186e9e7b645e2781b6b3b5bcf319f415c814e78a8b5e8ea9"
seal: 68f0207d6b2aabf5ced62a9a0a1f36661519a1ebfb21a2a075fcaec67a455f28
