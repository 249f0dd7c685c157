# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: aca41dce99bd8e381e7576e64f1ec93b5c799677d7d63ad43281c6f887d77eca
effective: 2021-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 13d13672e40674ca19bfb2110c3ebe82210db04ae5df5c39a7f781cd2bd6f9a0
