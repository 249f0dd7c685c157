# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: f0586011793dfa8d590abd448b855d9437a217e9032491352baf695d80074730
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 000dee57333c39a8d42df336045d9ec273552487dba19357b56b7318d00ada04
