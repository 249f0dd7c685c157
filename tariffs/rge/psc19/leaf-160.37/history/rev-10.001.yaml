# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: dbfe38d893ab04157ac24e9713eef8cacd6ffdea87f2c24d4145bbd6e8fe5363
effective: 2018-01-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 77b2d0e994742bea186e9e7b645e2781b6b3b5bcf319f415c814e78a8b5e8ea9
