# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a9669c191643b44202fec68d03e029ac012b90f6c93e8cbf168c4e071e4076f4
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: e856c8e0a44370940ddd3b03980b6051dfff30bfed6886841beba403c6014887
