# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.0.2"
revision: 6
supersedes: 5
effective: 2025-09-01
order: Case 24-E-0322, order of 2025-08-14
title: "Value Stack: existing generators of 2 MW to 5 MW"

provisions:
  - id: "40.2.1.9"
    status: reference
    paraphrase: >-
      The limit rose from 2 MW to 5 MW for on-site, remote and CDG projects, counting together the generators of a
      host and its satellites. The fuel and technical conditions stay.
    refersTo: >-
      Rule 40.2.1.1.
  - id: "40.2.1.9.1"
    status: reference
    paraphrase: >-
      Residential micro-CHP has no such rise.
    refersTo: >-
      Rule 40.2.1.1.
  - id: "40.2.1.9.2"
    status: attested
    paraphrase: >-
      An existing generator of that size that meets Rule 40.2.1 may opt in.
  - id: "40.2.1.9.3"
    status: reference
    paraphrase: >-
      It follows the same rules as any project that opts in, and earns environmental value only if it meets the Clean
      Energy Standard. A remote project moves to remote crediting.
    refersTo: >-
      Rules 40.2.3.1.iii, 40.2.3.1.v and 66.
  - id: "40.2.1.9.4"
    status: attested
    paraphrase: >-
      If it earns the MTC or the Community Credit, it joins the tranche that is open when it opts in.
    caveat: >-
      The request gives the tranche.
  - id: "40.2.1.9.5"
    status: reference
    paraphrase: >-
      An unchanged generator needs no new interconnection. One outside Tier 1 that is paid for its attributes by
      another State programme earns no environmental value. Hydro from before 2015 may earn 75% of it as a fully
      subscribed CDG host.
    refersTo: >-
      Rules 40.2.3.1.iii and 40.2.3.1.viii.
  - id: "40.2.1.9.6"
    status: no-effect
    paraphrase: >-
      The Company fits the meters within a reasonable time once the customer has paid for them.
