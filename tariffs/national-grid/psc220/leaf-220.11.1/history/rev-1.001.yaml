# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: b34740a3a3a5be5d7f157ee34220884f037063cf05b190856a066c753e9bf94d
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 0892083c0daada149ee97e4a94b87c94c5859c284fcabdd917832d1abb389c8a
