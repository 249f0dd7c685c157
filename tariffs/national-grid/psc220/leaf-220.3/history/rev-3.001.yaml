# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a2a145798940276b42d312ff6a1556dc9a1b8b1a862ae661ab9406bb26b98648
effective: 2022-02-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: a4109238cd577e39fcd6c81faf5ed89e3b4e68ce1fe1d6a6fab0dbb03f3d8279
