# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 6208bf76d51b802f227d025f18bf79a8f72710e31fd05541b8e9781314acbb6d
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: f3abb5b6ea06b854db08cd8f29a9598e09635d6f8579ac5ccee7e0d0cf13f48f
