# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 36d147a4813b18215dd66672b8ad9786ca4884d4a1f13a1e8de94f653b81a85d
effective: 2024-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b16e2bc27df176028d6ed240956f472606fdd9cb0470e0544a01a4518ef7c898
