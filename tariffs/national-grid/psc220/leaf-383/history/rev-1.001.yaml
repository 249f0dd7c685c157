# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 8937edf752e00171c309483ccad00b9ec9d90f063b12190ca548710ccf5b9893
effective: 2021-08-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: dae6a9c251829e289decccbbc11104ea301917534c0e00ac872921990f312de1
