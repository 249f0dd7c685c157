# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 7bb1fe41666b4304e8e87159c1c6064fb3c5e4c29fb3987991a4859b61877360
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 1abce46d5098749805ab1aebf28c1e62c2b3df330c341b1a947fe8496484de1f
