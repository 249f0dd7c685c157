# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 7fb49d7c6dbd1374ed2ff426e5f399d1bfdb8410e22fd188638379e395ccc15b
effective: 2016-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 53a161e0a52b9afcb655454acf0eb550c1491242b4bd1b482866637a25f1766a
