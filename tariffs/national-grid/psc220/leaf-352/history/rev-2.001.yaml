# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 49e8a6f0f5f111594580728fae3376a4fd90bd2a76c91871bbc945c62b647ce6
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 44484d05132993e1ec409e7f77bdc286ffa247663ed0c48de1ad6954987a4311
