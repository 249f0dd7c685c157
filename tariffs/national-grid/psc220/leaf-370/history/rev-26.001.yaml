# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: ab00cd5461c11ebf34384480b425bc03af093a3c014293a445750f82ba75b238
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a773959aac8094a20fb1ff1bb68f457a2529cd04dc5b6a5f22a43398fdb1b1d5
