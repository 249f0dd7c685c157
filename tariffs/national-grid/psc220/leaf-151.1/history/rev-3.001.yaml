# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4ce3b4eda749b319dd57218f3f0062124c8e762097d980451c7f00924cabee25
effective: 2025-06-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: cd6adad250f168c4e4e7c85648567ee8878e6509405dc85712c370e0a864edcb
