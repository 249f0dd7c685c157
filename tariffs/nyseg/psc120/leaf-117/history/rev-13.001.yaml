# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: ac84986ef4cac41d0ab84fc01218c2428445de37330d39f5cd1035b607200894
effective: 2016-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 1f4457948ad2bd32ecd5c8c55fc4384bf58bd4747a5ad90e1dd2a4e15ba1d045
