# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9d4c41ab7e2f2444e9b8593bdc4806f92ffca3b9c4db771ba4f98a14ec19dc9e
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 5c8f8fad2656afb4e710d329968fa7e3498d9da68b165f239132744741ce0a19
