# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 0e489a00e91c3ca88e37c321fd0e01fe76e43090e8a9f13bf9ca9f88d9caaaf2
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 55b318d4e0a1cb55c0a6a1125a9bc78af87d2c6a7a06deeb7fd8cbbcf0cf56f4
