# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9299b2a38571542156898bb41de03945aed7fe2374198d4416a64f1f76f71bc3
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 70593c015555e2ca61ac7b191e1ce90be3f50a8cbb5c51a4769365b0564995b2
