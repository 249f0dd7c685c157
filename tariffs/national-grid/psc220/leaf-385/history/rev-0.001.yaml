# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: fd5bfece31acadaa6ac830588fb4bd09e747591faae02f1bcbead8e266949f72
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 8e4435deb8c06d7677e89a8f7bd9c2dd6bb29d05f6a6ab8118d62b13e815d893
