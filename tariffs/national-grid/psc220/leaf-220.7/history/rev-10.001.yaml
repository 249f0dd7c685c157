# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: ed72efce45de104f18a721793eeceaaf904aabf4a80467f6e2346219f3a331a5
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","environmental-unstated":"earns","fee-on-anchors":"counted","h-value-unallocated":"paid","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","revenue-tax-base":"after-credit","satellite-banks":"kept","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: d70d46c1061cca3e9aa57bdf22186b2e00b2aa69b2750128afe76d19db46de5e
