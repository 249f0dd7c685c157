# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 8e002a4bb819e818e66aa630d102c3385d74715abbe315b84bf01117f3d55783
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: ee7183f1d41adf6215f82697709f4d2793a054b4d2636cbcf6004c5a1cf6a184
