# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: ef2a2301dc5b715c6db30692714891883b1415c52cae40602d4b0c33b019ed4e
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 6b69c67535ca782b67789384f5ba0048aa89a941a3c25842620738a55241ff18
