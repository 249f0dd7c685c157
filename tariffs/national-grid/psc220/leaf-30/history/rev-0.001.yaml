# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4e29170b4e441140590c11889946c8d38f2d133269950ffcd6e27d5b9c8f61fb
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 8634550006374bd16de041ad674f3aae7e0b135cc0780ed5f7af4680ebb444eb
