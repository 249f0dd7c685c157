# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9de2ac3590366cb3a4a3a8b21c530f9af364d46139e42ab73aeec1d977cc54ae
effective: 2025-07-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 1a2b748e0bbee6f21b7650220df9da060cf45d7b08a693b8940ddeec87283eb1
