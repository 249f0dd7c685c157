# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 69ce53dfa8c32bc3b26820ef6f09bc0a3047b8d3860dbdc623af255fd175f2cd
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 966b4063bf7da94abed50957a95db09e5ee374f4c8ef01ee716695d3903b5180
