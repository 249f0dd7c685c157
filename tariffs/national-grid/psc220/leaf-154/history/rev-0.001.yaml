# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: d7880beab52eca0715e2c995ceaebe69f48668b90e095146a970f3affc90ae42
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: ec490e1834163c335496715874e6f5dff0c9afda4d72eba9e0643e9d141d47cf
