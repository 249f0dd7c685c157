# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f7cf9ad8f8d9f44ca80d98e61af420c02d6467dee582b011a9420abc6df4c71f
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: 051598459d578bafb8773c7e8377ab9bae87478915932dec0469517addc8b8e6
