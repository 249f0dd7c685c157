# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: bbcbb7ddcf18c6391a29d6fef34afcef9e22ca9c5b9666c32e23e72ada3c31f1
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 842fbe20d0b331cbc58d6cbe89f9262248a4ca71b82c817f1f4c0060dc6eeee1
