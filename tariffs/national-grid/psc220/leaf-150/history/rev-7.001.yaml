# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: c51725d6bd0b81cbdf7640bb453950684b1cd4c9c679d46d364554036d2bdc60
effective: 2017-04-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"cbc-on-storage":"charged","credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","hourly-avoided-cost":"next-bill","hourly-cash-out":"avoided-cost","lsrv-after-ten-years":"ends","negative-prices":"count","net-metered-demand":"metered","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","time-of-use-exports":"by-usage","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: e435be666723371a35a78de3d66769bc6682024958adba47d2caabd9639458af
