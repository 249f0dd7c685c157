# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 9ded990e94c10bdff0e2d0f61bda66f2a1b815096426d83ea666fafcef97cbbb
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: d2b468de71fd65a76f55b6c7f07a82baeebb3917b2657561356458ea2a75a614
