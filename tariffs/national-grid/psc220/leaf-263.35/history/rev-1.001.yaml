# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: bc8373c627376aa6b42fe93627d3fb13d561d51130615da57d8bc381f7821e63
effective: 2022-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: e6564c32570e8e6ed4cdcbdd9dce936df0f816d46827ae7f7e0467c4d5979e5e
