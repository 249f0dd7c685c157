# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 024b4fd2e11051491dd8c3038537db1edbdadf5c2540da58e2fd22104a19f31a
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 65227f6614bfa2b90581eda140a13130410228fb3371de629bb06241eb528d4e
