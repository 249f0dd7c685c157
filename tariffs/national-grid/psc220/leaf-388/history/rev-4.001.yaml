# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: eec6ea9916dc8bff4b5edf695af29ea500293a2b6bc9ef7fa61bf2596e1fece5
effective: 2015-01-12
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a5bf93bf0fd7c27a46a4ac871d7a8e5f7d2287691bda3a05372c8f54a61f3430
