# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 94d2584f4703d9075e388f950e13035ca300d24beca455456247221417bed8ad
effective: 2025-10-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 65d46855615e26667c8313855cb4854683124476979e753361fa59d8fffcc9c1
