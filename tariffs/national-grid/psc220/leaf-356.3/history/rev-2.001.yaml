# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 665bfae7c10036d5b3a7c7c16dd52fa3341cd2f6bf7e396c2c1cbc095f8a1d0c
effective: 2024-08-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: f4cd83f38fe68727db3fafa05df4419661bbacc7c7f4b8de71120b6dacb3b40d
