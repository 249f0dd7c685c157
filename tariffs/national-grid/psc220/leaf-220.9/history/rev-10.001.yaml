# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 812d6aa4c04bc483e31e4e041f78c0286b0270115c3e387249a36f2330757dd3
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a0e6ea287da0b7533cf4596871557392f1ff1fbc5f33066149db4ff6f18a84f5
