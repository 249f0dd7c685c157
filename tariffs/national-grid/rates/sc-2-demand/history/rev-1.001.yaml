# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 8a8daf91075c0d784a07a7c40857bdd360f9e6b8bd7f2dc509238f3f7141053e
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: ea34c0291f4c3b42818cc73237b2d42dc934672f047164cbe9490431957d7095
