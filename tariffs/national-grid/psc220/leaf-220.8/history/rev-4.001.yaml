# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a1a9063f7a7a38156339a5df7209245084bb8d02280f2826df96862e88f235cf
effective: 2021-09-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: c7acaccab20f53211052ac36db7c832aebc7ede9ff0f53a79be75fff4266646b
