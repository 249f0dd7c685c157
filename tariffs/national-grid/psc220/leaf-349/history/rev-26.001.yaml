# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9a65ff696674879675379607a45439781938003ec8a375ea4c0f5796592da257
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 52fe23dae109532560c807fca99ac4c7d5a322ddd0aab0061dadf7136511a5c1
