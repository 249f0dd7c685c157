# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 75f39099ece061e8a922150eed49972b8fe491f9c76148fb74efad6bac89699b
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 2e1b9984d4694ee9c4751274d3b20c4b27e169fcf0854105a77690203127409a
