format: 1
topic: sp24.driven_tip
version: 3
clause: table 7.2
rules:
  k_dense_cpt:
    evidence: printed
    cases:
      - {when: "tip.soil in (sand_coarse, sand_medium)", formula: 2}
      - {when: "tip.soil in (sand_fine, sand_silty)", formula: 2.3}
      - when: otherwise
        formula: 1
        remark: {en: The note does not name gravelly sand., ru: Гравелистый песок в примечании не назван.}
  k_dense_survey:
    evidence: printed
    cases:
      - {when: "tip.soil in (sand_coarse, sand_medium)", formula: 1.6}
      - {when: "tip.soil in (sand_fine, sand_silty)", formula: 1.75}
      - when: otherwise
        formula: 1
        remark: {en: The note does not name gravelly sand., ru: Гравелистый песок в примечании не назван.}
  depth_R:
    evidence: printed
    in_cases: [{when: tip.loess, clause: 7.2.4}]
  R_table:
    without: [note]
    evidence: printed
    in_cases:
      - when: [tip.is_clayey and not tip.counts_as_silty_sand, otherwise]
        clause: 7.2.5
        refuse:
          en: >-
            I_L = {tip.I_L} under the tip, and table 7.2 ends at 0.6. Lengthen the pile, or give R and confirm the
            capacity by static tests.
          ru: >-
            Под нижним концом I_L = {tip.I_L}, а таблица 7.2 дана до 0,6. Удлините сваю или задайте R и подтвердите
            несущую способность статическими испытаниями.
      - when: tip.is_sand and tip.density == loose
        clause: 7.2.5
        refuse:
          en: >-
            The tip is in {tip.density} sand, which table 7.2 does not list. Lengthen the pile, or give R and confirm
            the capacity by static tests.
          ru: >-
            Под нижним концом рыхлый песок ({tip.density}), его нет в таблице 7.2. Удлините сваю или задайте R и
            подтвердите несущую способность статическими испытаниями.
unchanged:
  - {names: [tip_as_silty_sand], evidence: derived, reason: The less favourable of the values that the note allows.}
  - names: [ground_below_holds]
    clause: 7.2.5
    evidence: derived
    reason: The soils are those that table 7.2 leaves out. The code sets no distance; 5 m is our own.
  - {names: [sand_R, column_R], evidence: printed, reason: As in the text.}
  - names: [datum_R, k_dense_R, k_partition, embedment_min, embedment, void_ratio_known, plasticity_known]
    evidence: printed
    reason: As in the text.
  - {names: [R], clause: 7.2.4, evidence: printed, reason: As in the text.}
