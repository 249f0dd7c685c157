# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 1b215c3347f85e551edf752a67436a96ba49382baf9db52ed680de04f876d972
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: dc1deb0d9708c464f057107cd536a047a19ea239e2113ec9506fce6c6218b229
