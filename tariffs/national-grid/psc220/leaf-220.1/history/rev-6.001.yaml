# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 734745579ed80bc92e94fd1885d766463098e59f0b687d6917b2a5b4ed7b39c3
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: fb65b0ebda94e41d15146ac3735b05295056ac1e222b68ac3c82e1749b895742
