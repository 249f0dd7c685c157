# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2e3575f14e380eb495d8dc6e6818a6b72c8d3ab03036ab721e1d3eb1cf20e422
effective: 2025-06-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 3f93a334fcbf287f177f6b59c98858f78ab2d0deb01f066c617a057d85d20b88
