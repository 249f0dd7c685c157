# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f10a8e18590713ecbf5c0b0d64066dd1ba0bbbaec7f508990493df3189e72da1
effective: 2012-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: c57d4989064b4bc6767b2bc0b984db601fec6c529534f768c578d68b524a16ae
