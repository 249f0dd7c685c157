# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: d201d11768f6090ccba6e638c580e575f747e8ac931737ca1740dc22c6d1f254
effective: 2021-09-17
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","environmental-unstated":"earns","host-closure":"at-once","lsrv-after-ten-years":"ends","negative-prices":"count","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 2ec706489bd907109f8cfea3757a91643e8e168304b1306d1a118b34ff2386b2
