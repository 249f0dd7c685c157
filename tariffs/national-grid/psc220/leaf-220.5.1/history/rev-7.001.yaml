# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2b76dc3908148d39aca6ccf1011020015d0a305209bb06314b96e4e25357103e
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 7c487a5077e5487b8cb793e310e82012f9e82da8ef9ab7318da0606e7ef8abce
