format: 1
topic: sp63.punching_slab

inputs:
  k:
    default: 0.5
    remark: {en: As in github.com/TeoMekh/ProdavlivaniyeSP63., ru: По github.com/TeoMekh/ProdavlivaniyeSP63.}

---
format: 1
calculation: sp63.punching

examples:
  - name: Moments capped at half
    source: "By hand: 1.5·380/510.72"
    basis: independent
    inputs: {position: inner, c_x: 500, c_y: 400, h_0: 190, R_bt: 1.05, F: 380, M_x: 90}
    expect: {strength: 1.11607}
