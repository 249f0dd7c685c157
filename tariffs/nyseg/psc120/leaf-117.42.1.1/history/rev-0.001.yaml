# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 93fcf6b735ccafbbd2521342b7f0eaca8685b973f0cd08f2eb03fc75e0de91ec
effective: 2015-07-20
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: ed2cc7250c7289f15728581166572eadace03ebd28dea448a0fb12d803184a7a
