format: 1
calculation: sp24.block_settlement
rules:
  overhang:
    clause: 7.4.9
    evidence: unconfirmed
    reason: One public program for this edition, github.com/sasha-sazonova/geotech-surok, has 1.5d in place of 2d.
    cases:
      - {when: block_sides == spacing, formula: "min(0.5 * a, 1.5 * d)"}
      - {when: block_sides == friction_angle, formula: d / 2 + l_shaft * tan(phi_II_n / 4)}
  s: {clause: 7.4.8, number: 7.45}
  s_ef: {clause: 7.4.9}
  Delta_s_p1: {clause: 7.4.10, number: 7.46, evidence: corroborated}
  Delta_s_p0: {clause: 7.4.10, number: 7.47}
  Delta_s_p: {clause: 7.4.10, number: 7.48}
  Delta_s_c: {clause: 7.4.11, number: 7.49, evidence: corroborated}
examples:
  - name: Sides at 1.5 diameters
    source: "By hand: 7 + 2·1.5·0.4"
    basis: independent
    inputs: {d: 0.4, a: 1.4, b_axes: 7, l_axes: 9.8}
    expect: {b_block: 8.2}
  - name: Punching and shortening
    source: "Separate script of (7.45) to (7.49), with the settlement of the block given"
    basis: independent
    inputs:
      {shape: round, d: 0.4, head_depth: 2, tip_depth: 14, a: 1.4, b_axes: 7, l_axes: 9.8, N_total: 30000, EA: 3800 MN,
       s_ef: 53, layers: [{bottom: 11, E: 9}, {bottom: 18, E: 24, nu: 0.36}, {bottom: 40, E: 33, nu: 0.3}]}
    expect: {Delta_s_p: 12.1616, Delta_s_c: 1.81842, s: 66.98}
  - name: Bridge pier
    source: "By hand: 0.2 + 12·tan(17°/4)"
    basis: independent
    like: Punching and shortening
    inputs: {block_sides: friction_angle, phi_II_n: 17}
    expect: {overhang: 1.0918}
  - name: Sides at half the spacing
    source: "By hand: 7 + 2·0.5·1.1"
    basis: independent
    like: Sides at 1.5 diameters
    inputs: {a: 1.1}
    expect: {b_block: 8.1}

---
format: 1
calculation: sp24.piled_raft_conditions
checks:
  raft_soil: {clause: 7.4.14}
  piles_settle: {clause: 7.4.14}
  raft_modulus:
    title: {en: Modulus of the soil under the raft, ru: Модуль деформации грунта под плитой}
    clause: 7.4.14
    evidence: unconfirmed
    reason: Seen only in a program for TCVN 10304:2025, which follows this edition.
    require: under_raft.E > 8 MPa
examples:
  - name: Modulus too low
    source: E is not over 8 MPa
    basis: limit
    inputs: {head_depth: 2, tip_depth: 12, layers: [{bottom: 20, soil: loam, I_L: 0.4, E: 8}]}
    expect: {raft_modulus: false}
  - name: Stiff loam
    source: "I_L is under 0.5 and E is over 8 MPa"
    basis: limit
    like: Modulus too low
    inputs: {layers: [{bottom: 20, soil: loam, I_L: 0.4, E: 8.2}]}
    expect: {raft_soil: true, piles_settle: true, raft_modulus: true}
