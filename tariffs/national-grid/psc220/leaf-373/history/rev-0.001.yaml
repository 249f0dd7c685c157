# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: d3aaeabb2628ddbd4ec369e04f27191514d485124da6465a60e655a3f560d3b6
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: bce0e476ddff6c2563a14f9105e52d901af56e5a55617b20b5fee658e124302e
