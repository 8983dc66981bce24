format: 1
topic: sp63.shear_member

inputs:
  phi_n_reading:
    default: concrete_only

rules:
  phi_n_compression:
    evidence: corroborated
    reason: Amendment 2, as in github.com/Aev199/cscore-pile-poc.
    cases:
      - {when: sigma_cp <= 0.25 * R_b, formula: 1 + sigma_cp / R_b}
      - {when: 0.25 * R_b < sigma_cp <= 0.5 * R_b, formula: 1.25}
      - {when: otherwise, formula: "max(2.5 * (1 - sigma_cp / R_b), 0)"}

---
format: 1
calculation: sp63.shear

examples:
  - name: Heavy compression
    source: "By hand: 2.5·(1 − 0.55)"
    basis: independent
    inputs: {b: 300, h_0: 550, R_b: 14.5, R_bt: 1.05, R_sw: 170, A_sw: 157, s_w: 150, Q: 260, q: 45, h: 600, N: 1435.5}
    expect: {phi_n: 1.125}
  - name: Moderate compression
    source: "By hand: σ = 0.46R_b"
    basis: independent
    inputs: {b: 300, h_0: 550, R_b: 14.5, R_bt: 1.05, R_sw: 170, A_sw: 157, s_w: 150, Q: 260, q: 45, h: 600, N: 1200}
    expect: {phi_n: 1.25}
  - name: Compression just above 0.25R_b
    source: "By hand: σ = 0.27R_b"
    basis: independent
    inputs: {b: 300, h_0: 550, R_b: 14.5, R_bt: 1.05, R_sw: 170, A_sw: 157, s_w: 150, Q: 260, q: 45, h: 600, N: 700}
    expect: {phi_n: 1.25}
  - name: Light compression
    source: "By hand: 1 + 3.333/14.5"
    basis: independent
    inputs: {b: 300, h_0: 550, R_b: 14.5, R_bt: 1.05, R_sw: 170, A_sw: 157, s_w: 150, Q: 260, q: 45, h: 600, N: 600}
    expect: {phi_n: 1.22989}
  - name: Tension spares the stirrups
    source: "By hand: 1 − 0.667/2.1"
    basis: independent
    inputs: {b: 300, h_0: 550, R_b: 14.5, R_bt: 1.05, R_sw: 170, A_sw: 157, s_w: 150, Q: 260, q: 45, h: 600, N: -120}
    expect: {phi_n: 0.68254, phi_n_sw: 1}
