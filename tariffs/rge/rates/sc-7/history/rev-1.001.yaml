# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 7426b8d53e75c23812febd220bac162958130d87eda7487f2dea404ba2bbd23a
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: b182eb1e3ec516a9628a207261000a57f1d16c61ee8f50d0b3b49e051b65e766
