format: 1
calculation: sp24.pile
clause: 7.1.1
checks:
  load_tests:
    title: {en: Static tests of bored piles, ru: Статические испытания буровых и набивных свай}
    clause: "8.14"
    evidence: printed
    required: is_cast
    inapplicable: {en: The pile is not bored or cast in place., ru: Свая не буровая и не набивная.}
    require: has_static_tests
unchanged:
  - names: [for_settlement, hinge_allowed, edge_pile, weak_stratum, whole_group]
    evidence: derived
    reason: Follows from the clause in this edition.
  - names: [plan_of_group]
    clause: Б.7
    evidence: derived
    reason: Follows from the clause in this edition.
