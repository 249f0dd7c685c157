# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: afffd7ddb13d76ce2c718e87d55693e681fca2d3ce9bfc1cc8b3fd56a44d8af2
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: b1eeeb5ae0a7e4052390fe75df8fabc9c8a7a11c8201163222281b0028992368
