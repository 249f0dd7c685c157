# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 81debd28703af131657ea5c90af30904c6a4cccbdbd3d4b99dc703bad7408293
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 57054b26360ddc68d2d09711442126d9d47512da2f3bf36e22d7188f59927d99
