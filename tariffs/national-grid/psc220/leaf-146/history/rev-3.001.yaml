# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4d21eb3289a310fc68049051f43e6fe444f9909d8d7a4d64a76e40d00d89e13c
effective: 2016-03-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d8285cd19df82eb67adf486ae4270e11b160f46aea6d94c7fe617683b546c8e8
