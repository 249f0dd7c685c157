# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 6158564f408647111a2664c9a885841acd181f59557358f5b5a2cc2fbb785525
effective: 2012-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 155da91464221f07d93c75a4d3fdff9dcaec9a0fe1dee0abb9627b2926ad6b72
