# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 8a98505b758a13cad10db37df79ac2e46e96470a355caee69aee57c3896441d6
effective: 2025-10-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b5242723c7df4bd71a41e73724d6506890397456823983c45e4da2bf49d427a3
