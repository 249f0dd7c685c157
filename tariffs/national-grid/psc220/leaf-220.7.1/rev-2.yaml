# The provisions are paraphrased. The filed leaf is the authority.
utility: national-grid
psc: "220"
leaf: "220.7.1"
revision: 2
supersedes: 1
effective: 2025-07-01
order: Cases 15-E-0751 and 15-E-0082, order of 2024-10-17
title: "Value Stack: generators paired with storage"
partOf: [value-stack, remote-crediting, cdg]
sequence: 45

inputs:
  storageOption:
    of: project
    choices:
      none: No storage is paired with the generator
      a: Charged only from the generator
      b: Controls keep grid energy out of the injections
      c: The storage has its own meter
      d: Any other storage
    default: none
    label: Storage method
    help: A generator with storage that has chosen no method has d.

provisions:
  - id: "40.2.3.2.1"
    status: reference
    paraphrase: >-
      Storage changes the kWh that earn capacity, environmental value, H-Value, MTC and Community Credit. It leaves
      energy, DRV and LSRV alone, and each component keeps its conditions.
    refersTo: >-
      Rules 40.2.3.1 and 40.2.3.2.2.
  - id: "40.2.3.2.2"
    status: attested
    paraphrase: >-
      The customer chooses one of four methods along with its capacity alternative, and has (d) if it chooses none. It
      may move once from (a) or (b) to (c).
    caveat: >-
      The request gives the method that is in effect.
  - id: "40.2.3.2.2.a"
    status: computed
    paraphrase: >-
      If the storage charges only from the generator, all net injections earn. The customer pays for the controls and
      meters.
