# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f6b7d8645c240a45a458fe7ca8368650b120ed99c6ec63bdac023a7e1974e370
effective: 2022-03-31
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 6c0638cdb44e6dc00e63eebac44b93c1794c8c053ef732918857ca9bb2b1702b
