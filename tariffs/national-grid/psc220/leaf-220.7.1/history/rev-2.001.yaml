# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 4714976f6673df896ce2b7ea5cce44dbeb2b652eaad3718b74548de6119321ae
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: dcc7b574e5d0b9e8f1b1451edeb9cb2cd308c9afa0a0112f26cca051de3c12cf
