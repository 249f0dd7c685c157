# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 62b733a6d753b72e876c48b8a01f1ba1ec653ef11a120264993815f8d8e3dae1
effective: 2015-07-20
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a8c3068141351d31eee7fbbb42c403eab209004723b5b800d36209a740e8ae88
