# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 63b06da5bcc917837f5e24c5404b2e8700b6850563a1bb2f6fe25c40a00f6d0e
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 798daa31ce3a4ee7ae4004bfeeffd4e273cbeb6424644af6403e2b4bd7481a35
