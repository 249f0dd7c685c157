# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2b140ae8f6295a9aef4ade80a1d74884d9ca8a5e8f5bb12a4bf7bbb33a2d86db
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 600be7daf17af2d04c7859d0debf53583a288edd12b84909ef561ef0c8a1c5ae
