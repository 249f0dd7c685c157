# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9a53d5ef5b7ec4b40b81c5649cf794d48b3d41075cb8ea9032c493abeec511ef
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: ce7168d9ef953268ac1d369fe000578413cccd4412a4e9ee7c9688f919167907
