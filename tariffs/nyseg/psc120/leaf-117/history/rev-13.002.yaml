# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 2
hash: 2f28002b7f634640344f4eadeab2c5984e073eb9437219d5b826a35cb4599abf
effective: 2016-03-01
by: "Leafbill maintainers"
at: 2026-12-25T16:17:28Z
reason: "Cash out a year that ends on a read date on its own last bill, not a bill late."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: "53a161e0a52b9afcb655454acf0eb550c1491242b4bd1b482866637a25f1766a"
seal: 957399666823c1b12f79e7663421976f29bb441fa0b9866cd498edcfa923ddf4
