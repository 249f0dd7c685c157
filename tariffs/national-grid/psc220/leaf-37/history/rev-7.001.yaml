# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f8f25782892c9222b146d925bdb355e99980dea80ef5b8db62974bd0eb25a826
effective: 2025-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 15505afacc3e5c52731499e798e36866c5de63b4760c40c43434622a5a2f7d5d
