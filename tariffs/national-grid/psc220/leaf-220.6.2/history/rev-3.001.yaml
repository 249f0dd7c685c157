# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 0b0ae5dea755876a8cdc40f4426acd6ea84bd0ea9b1175281630df997cc6697a
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 4e17337d161632225f744e12b77c47f90612f405277ad92fd59c9b7af73ed4df
