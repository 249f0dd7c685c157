# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 85b753a1b5d22a4d9394b710d539c0627a64d22f9934b0db47180b62c06be66e
effective: 2012-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d1c85d30d76247963515203dc5086c5214c713349bb8a01fb3150fdb737c3c97
