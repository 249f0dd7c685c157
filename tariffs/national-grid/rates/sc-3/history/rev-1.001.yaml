# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: db8fe11bd22a7df38da58961ab9b2edd010b825c8866929e1a6739ab182316db
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 1cc772c4b7c1b6bce5cec9a8101eee5a9e426ad803388b93033a01b1b1303321
