# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: edf84516ca16479fabeb116396cfb210a4313af3a7bf5f5c2c454c9937d67cde
effective: 2025-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: f760e717cbf4c68d8d9e99a3a47c5271d39cb9b84f3adcfd45ebe64ffab85cb4
