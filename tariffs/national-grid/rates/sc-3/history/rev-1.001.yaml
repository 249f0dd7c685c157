# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 10917e2dab80759803477495cd5f4aabafdb9d93bac3041626adcaae6df9c4a3
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: dc66827e9d5487aa1b80ce7dbfb9357ae0a316685413085ddc46aa34ecf0568c
