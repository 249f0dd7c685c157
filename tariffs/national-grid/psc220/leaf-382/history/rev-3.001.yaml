# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: 43f657e2eae07c63b57df7f0254e6d2167ad08103642638db65fb756939f9e72
effective: 2025-09-01
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 2e87e2d96456dc09bd28c46ae0563799b81713e5759c3de596ce845b1684baa3
