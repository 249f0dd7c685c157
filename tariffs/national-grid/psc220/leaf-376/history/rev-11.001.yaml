# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b47a23c6bcde058b8d2d1148d5f42b289cbb8ae483df35d960e039a7c170f53f
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 80dbda0733f4021b3a21bed033ee70c534c1a9fdcf6305f3bf192b0ef4c5ab53
