# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 234d5575d53746d76095d2c957b811cad149b2a460b166c428a2127ee51ef04d
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a937a80bc1ad8229016c7c47ed61744d5aeae05ac7383093eb2b14a2771495f2
