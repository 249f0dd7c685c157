# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 66e7a4232a3f1060a1a67c9fb697e176f12fb9b51ccae0a18cf94e49e43d9ffc
effective: 2025-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: adacf88d694fea9fdda8e5c5a9440c8f0584ef936ea13e5ceefbd36e1f0a71ff
