title: A new leaf
example: true  # remove this line once nothing here is made up

# With neither options nor partOf, the leaf bills nothing and needs no rules or cases.
provisions:
  - id: "1"
    status: no-effect
    paraphrase: Example. Say here, in your own words, what the provision says.
