# A sealed record. Any change to it is reported as tampering.
event: published
encoding: 1
hash: a38c2c378dd84bd2abcd7444f9d706047d49738182cff62e4a14a3ed9933e3e5
effective: 2009-04-27
by: "Leafbill maintainers"
at: 2026-12-25T00:00:00Z
reason: "Shipped with Leafbill."
defaults: {"credit-charges":"all","credit-scope":"whole-bill","demand-carry-in":"offset-usage","host-closure":"at-once","unused-share":"return-to-host","year-end":"carry"}
founding: true
previous: ""
seal: 7a66076a91d07d286ddea626262cd653e730517900463b43355d0d32e67cbab7
