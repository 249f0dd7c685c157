# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 6d63c0e27d70f1cce1122a032ae2d31dcfce6429b744a4db119886c22d87369c
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b1a90ed3a20e82f15e0397f88310f8aec81d628f9bb40dd5052b5c9a32fad50b
