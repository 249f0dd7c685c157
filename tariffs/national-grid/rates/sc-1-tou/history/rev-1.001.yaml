# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 721a02661b8eb4fa9ab848ce0c5037c30174dc2ce770ce65d39ee5fc4b58ac24
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 843948dc8b5acad626a8fa6ba6ec4d4182a3807e3224edc77a14f286b6535969
