format: 1
topic: textbook.rammed_pit_deformation_case
version: 1
title: {en: "Worked case: deformation under a rammed pit", ru: "Пример: деформации основания вытрамбованного котлована"}
clause: 1.8
uses: [textbook.collapse_settlement]

examples:
  - name: Example of section 1.8
    source: The printed example, recomputed apart.
    basis: independent
    inputs:
      plan: circle
      b: 1.86
      d: 4.87
      p: 240.5
      s_u: 120
      site_type: I
      z_upper: 2.96
      layers:
        - {bottom: 3.2, gamma: 16.5}
        - {bottom: 4.87, gamma: 20}
        - {bottom: 5.8, gamma: 18.1, E: 20}
        - {bottom: 7.83, gamma: 16.8, E: 7, eps_sl: 0.03, p_sl: 100}
        - {bottom: 15, gamma: 16.9, E: 7}
    expect: {s: 15.095, s_sl: 158.8, total_settlement: 1.1593}
    published: {s: 25, s_sl: 150}

errata:
  - where: Example of section 1.8
    printed: s = 2.5 cm; s_sl = 15 cm
    correct: 1.5 cm; 15.9 cm
    reason: Table 1.21 has wrong stresses, and the product is rounded down. The check fails either way.
---
format: 1
topic: textbook.soil_pile_deformation_case
version: 1
title: {en: "Worked case: deformation over soil piles", ru: "Пример: деформации основания с грунтовыми сваями"}
clause: 1.9
uses: [textbook.collapse_settlement]

examples:
  - name: Example of section 1.9
    source: The printed example, recomputed apart.
    basis: independent
    inputs:
      b: 3
      l: 3.6
      d: 1.65
      p: 455
      s_u: 120
      site_type: I
      upper_zone: compressible_depth
      layers:
        - {bottom: 1.65, gamma: 16.5}
        - {bottom: 5.65, gamma: 21.76, E: 15}
        - {bottom: 7, gamma: 16.8, E: 7, eps_sl: 0.03, p_sl: 100}
        - {bottom: 20, gamma: 16.9, E: 27}
    expect: {s: 73.136, s_sl: 235.91, total_settlement: 2.0603}
    published: {s: 78, s_sl: 40}

errata:
  - where: Example of section 1.9
    printed: k_sl = 1; s + s_sl = 11.8 cm, which passes
    correct: k_sl = 5.83; 30.9 cm, which fails
    reason: Formula (1.9) applies to a footing 3 m wide.
  - where: Example of section 1.9
    printed: p = 455 kPa
    correct: 488 kPa
    reason: The footing's weight is left out; the worked cases keep 455 kPa.
---
format: 1
topic: textbook.soil_pile_stress_case
version: 1
title: {en: "Worked case: stress under soil piles", ru: "Пример: напряжение под грунтовыми сваями"}
clause: 1.9
uses: [textbook.total_stress, textbook.snip_method]

examples:
  - name: Example of section 1.9
    source: The printed example, recomputed apart.
    basis: independent
    inputs:
      b: 3
      l: 3.6
      d: 1.65
      p: 455
      z: 4
      layers:
        - {bottom: 1.65, gamma: 16.5}
        - {bottom: 5.65, gamma: 21.76}
        - {bottom: 7, gamma: 16.8}
        - {bottom: 20, gamma: 16.9}
    expect: {sigma_z: 221.38}
    published: {sigma_z: 153.6}

errata:
  - where: Example of section 1.9
    printed: α = 0.092; σ_z = 153.6 kPa
    correct: 0.250; 221.4 kPa
    reason: The printed α belongs to 7.2 m below the base, not 4 m.
---
format: 1
topic: textbook.soil_pile_resistance_case
version: 1
title:
  en: "Worked case: resistance over soil piles"
  ru: "Пример: расчётное сопротивление основания с грунтовыми сваями"
clause: 1.9
uses: [textbook.design_resistance]

examples:
  - name: Example of section 1.9
    source: The printed example, recomputed apart.
    basis: independent
    inputs: {b: 2.65, phi_II: 27, c_II: 48, gamma_II: 21.76, gamma_II_above: 16.5, d_1: 1.65, gamma_c1: 1.1,
      gamma_c2: 1, k: 1.1}
    expect: {R: 521.72}
    published: {R: 573.6}

errata:
  - where: Example of section 1.9
    printed: R = 616.5 and 573.6 kPa
    correct: 561 and 522 kPa
    reason: The division by k = 1.1 was dropped.
