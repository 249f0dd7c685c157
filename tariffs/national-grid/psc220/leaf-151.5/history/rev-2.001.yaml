# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f3a5d6cca0248e924aa57e0da06cae8f878dead381c39346180564fb7d069b20
effective: 2024-12-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 5ce729830462c03c0862945e144c6eb8b44cf24e154ed2134b5e86368a0a5a50
