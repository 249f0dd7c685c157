# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 23b724e6c263520965b4c710c3bd7e7b7724ff5a9b5791ac0d367729dd959a08
effective: 1970-01-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {}
founding: true
previous: ""
seal: eadcf81625c20ca2347a5e7b5c1595a5ea58fc9ce5ecaf482b11b0b4c207305f
