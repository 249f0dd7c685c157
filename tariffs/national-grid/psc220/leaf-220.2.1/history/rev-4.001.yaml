# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9f842cd6d71420c08fd67e7d7a2d6c52ca418fc6ea56c9ec471732cde7bb3b82
effective: 2025-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d23e6aa735adf0412e058539374d98eff445d9a0e50fa3af3945c9df3fcb8d01
