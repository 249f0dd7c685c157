# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: e88e902c7225ef35e2fe5dda3a040ea1f199e7599d0defdb3b53ca9c85df46a0
effective: 2018-04-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 45cacf95a85725ebcb2d98354e0122fcd895d2d188ad99ab85f9aa22e1d15f83
