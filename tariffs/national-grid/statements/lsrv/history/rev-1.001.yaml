# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f73f0bc3da9717061bc44b85322ef16b6974625aa14881d401f67b5cf5f07068
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: cf940313c067769520f52765d844465a0253348f27f300c96ce77f8ad4971121
