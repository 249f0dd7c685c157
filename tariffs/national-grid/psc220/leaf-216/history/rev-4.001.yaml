# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b8f46d47c8553945556e092746c465231a0ccbd213412de432ec6e7a933ce3bc
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: f66f1b6ba3b421129493d77afa71602158aefbb9b845ff49b08623ba58c5f876
