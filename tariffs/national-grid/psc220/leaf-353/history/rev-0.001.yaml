# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 65da59a900404cf116c6d8f2eab733a511a9e3c4feb94647cdc04e525fdd8f87
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 6abf00b7e07367d7590bceb82f72f203576ac1d4c107c8c701d113c02984286a
