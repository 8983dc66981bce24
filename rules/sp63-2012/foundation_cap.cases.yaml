format: 1
examples_of: sp63.foundation_cap
examples:
  - name: Four piles under deep backfill
    source: >-
      Arithmetic: g = 27.5·1.05 + 1.15·18·3.45 = 100.29 on 2.95² m² is 872.8; N = 3072.8/4 = 768.2;
      2·768.2·1.0 − 100.29·2.95·1.275²/2 and 2·768.2·0.9 − 100.29·2.95·1.175²/2; Q = 1536.4 − 100.29·2.95·0.45;
      F = 3072.8 − 100.29·(2.95² − 2.5·2.3); M_ult = 435·A_s·(950 − 435·A_s/(2·14.5·2950)) = 1617.6 and 1219.8;
      least steel 0.001·2950·950; cover (40 + 1.5·16)/100; class 15/25
    basis: independent
    inputs: {concrete: B25, steel: A500, load_duration: short, L_x: 2950, L_y: 2950, h: 1050, a_bottom: 100, c_x: 600,
             c_y: 400, shape: square, d: 0.35, N_d: 3072.8, G_cap: 872.8, M_x: 0, M_y: 0, A_s_x: 4000, A_s_y: 4000,
             d_s: 16, piles: [{x: -1.2, y: -1.2}, {x: 1.2, y: -1.2}, {x: -1.2, y: 1.2}, {x: 1.2, y: 1.2}]}
    expect: {M_bottom_y: 1295.9, M_bottom_x: 1178.5, Q_y: 1403.3, F_column: 2776.7, N_column: 2200, bending_y: 0.80112,
             least_steel_x: 0.70063, cover: 0.64, concrete_class: 0.6, needs_top_x: false}
    variations:
      - {inputs: {A_s_y: 3000}, expect: {bending_y: 1.0624}}
      - {inputs: {A_s_x: 1120}, expect: {least_steel_x: 2.5022}}
      - {inputs: {a_bottom: 20}, expect: {cover: 3.2}}
      - {inputs: {a_bottom: 20, d_s: null}, expect: {cover: false}}
      - {inputs: {concrete: B12.5}, expect: {concrete_class: 1.2}}
  - name: Top bars at pulled piles
    source: >-
      Arithmetic: the column alone pulls a pile by (1200 + 251.28)/4 = 362.82, so M = 2·362.82·0.9 = 653.08;
      M_ult = 435·3000·(950 − 435·3000/(2·14.5·2950)) = 1219.8; l_an = 435·16/(4·2.5·1.05)·653.08/1219.8 = 354.89
      over 1175 − 40 past the column
    basis: independent
    like: Four piles under deep backfill
    inputs: {N_d: -1200, G_cap: 251.28, A_s_top_x: 3000, A_s_top_y: 3000}
    expect: {M_top_x: 653.08, top_anchorage_x: 0.31268}
  - name: Anchorage
    source: >-
      Arithmetic: l_an = 435·d_s/(4·2.5·1.05)·1295.9/1617.6 = 33.190·d_s over 1275 − 40 past the column;
      Q_b1 = 1.05·2950·950·1.25·0.95/1.0 is over Q, so 5·d_s over 450 − 40 past the pile is less.
      Without d_s it is √(4·4000·400/(π·2950)) = 26.28. Bars of 40 mm have η_2 = 0.9
    basis: independent
    like: Four piles under deep backfill
    expect: {anchorage_y: 0.42999, Q_b1_y: [3494.4, 3494.4, 3494.4, 3494.4], l_past_y: [80, 80, 80, 80]}
    variations:
      - {inputs: {d_s: null}, expect: {d_bar_y: 26.279, anchorage_y: 0.70622}}
      - {inputs: {d_s: 40}, expect: {anchorage_y: 1.1944}}
      - {inputs: {d_s: 40, device_reduction: 30}, expect: {anchorage_y: 0.83608}}
  - name: Corner piles within the pyramid
    source: >-
      Arithmetic: u = 2·275 + 350 + (525 − 475)/2 + (525 − 375)/2 = 1000; 768.2/(1.05·1000·0.95) = 0.77013. The usual
      corner contour has legs of 925 and gives 1.5·768.2/(1.05·1850·0.95) = 0.624. At 2.4 m it governs, with the same legs
    basis: independent
    like: Four piles under deep backfill
    inputs: {L_x: 1600, L_y: 1600, G_cap: 0,
             piles: [{x: -0.525, y: -0.525}, {x: 0.525, y: -0.525}, {x: -0.525, y: 0.525}, {x: 0.525, y: 0.525}]}
    expect: {n_punching: 0, corner_punching: 0.77013}
    variations:
      - {inputs: {N_d: 4400}, expect: {corner_punching: 1.1028, F_column: 0}, warns: made for deep caps}
      - inputs: {L_x: 2950, L_y: 2950,
                 piles: [{x: -1.2, y: -1.2}, {x: 1.2, y: -1.2}, {x: -1.2, y: 1.2}, {x: 1.2, y: 1.2}]}
        expect: {corner_punching: 0.62443}
  - name: Weight that relieves the section is left out
    source: >-
      Arithmetic: the column alone gives 2·550·0.225 = 247.5; with the weight, 2·768.2·0.225 − 54.55·4·1.7²/2 = 30.4
    basis: independent
    like: Corner piles within the pyramid
    inputs: {L_x: 4000, L_y: 4000, G_cap: 872.8}
    expect: {M_bottom_x: 247.5}
  - name: Top bars
    source: >-
      Arithmetic: the column alone pulls each pile by 100, so 2·100·0.9 and 2·100·1.0; the plain section bears
      1.05·2950·1050²/6. In one row the overhang gives 100.29·2.95·0.1²/2
    basis: independent
    like: Four piles under deep backfill
    variations:
      - inputs: {N_d: 472.8, A_s_top_x: 1900, A_s_top_y: 3000}
        expect: {M_top_x: 180, M_top_y: 200, M_plain_x: 569.17, needs_top_x: true, least_steel_x: 1.475}
      - inputs: {L_y: 600, N_d: 900, G_cap: 177.51, piles: [{x: -1.2, y: 0}, {x: 1.2, y: 0}]}
        expect: {M_top_y: 1.4793, needs_top_y: false}
