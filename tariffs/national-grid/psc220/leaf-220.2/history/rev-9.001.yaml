# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f958f150b16dff38cfdfb732643f2191eed0518c2156cb851b5eed054ee1d279
effective: 2025-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 00134c0d0fc98608e599c4ac0a2e6d2a2c79a3250819c6159af2a921b98478ca
