# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 2586bedd137838ed218b89d214b9b951f6121862ef216424e2f162f770a72af1
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: d261c74d45516de70541a46c7f6ef431aa5728f46cd80805d6d2411b495d3444
