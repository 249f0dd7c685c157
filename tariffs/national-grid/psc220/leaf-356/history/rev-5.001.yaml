# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: c913b241e7377c0a642949d06dd713d5b87249b5569fc65bbbce75e675d0dd2e
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: c8e4972073e764918fb7b6432049ac397efc7131ae79181c19060e468508dd7d
