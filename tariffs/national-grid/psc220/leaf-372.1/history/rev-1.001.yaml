# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 90ed422dcefa08a39277866b06cfc49c264bc5a8fb03c0e1fe5ea8b391674ea6
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","demand-minimum-charge":"holds","host-closure":"at-once","revenue-tax-base":"after-credit","short-final-bill":"first-month","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 09dad37dd710658dfc4eafcc0f6b8d7a7c495a1b47143a810879e94a77fc496b
