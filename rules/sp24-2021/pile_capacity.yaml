format: 1
topic: sp24.pile_capacity
clause: 7.1.11
unchanged:
  - names: [by_tables, by_cpt, by_tests, in_loess_type1, in_loess_type2, in_swelling_soil, source,
            by_cpt_under_drag, by_cpt_in_loess, by_tests_in_loess, conditions_combine]
    evidence: derived
    reason: Follows from the clause in this edition.
  - names: [under_drag]
    clause: 7.2.30
    evidence: derived
    reason: Follows from the clause in this edition.
