# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 093d8e5a4766a7f4cfa58d2c73c95fdebd006b7ea025d6d66488a4e215507c41
effective: 2017-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: b4709d3bac1cf8adc4e8ba12859a30ce418245db231a362a4b3baa6ea0792f13
