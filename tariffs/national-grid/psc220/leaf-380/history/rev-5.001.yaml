# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 89cbed0bccb7cd88e660ea959e8c1cc965ff74c8d65d167e75c3f92e04ecd852
effective: 2012-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 01e67fab9b81b9bfd18d785d41897c5fa4603a616cfbe5ed35463f98a47223f3
