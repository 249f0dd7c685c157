# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 15aeecec32c252f11852313e124ce7676b87f20c552e0bada4eb0ddaa9c70591
effective: 2024-08-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 63e9fe1153cec2844479472a5afe019822ed23703cd8d83a4c3c3ea5a2b74830
