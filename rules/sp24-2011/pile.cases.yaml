format: 1
examples_of: sp24.pile
examples:
  - name: Lone driven pile in clay
    source: >-
      Arithmetic: F_d = 3300·0.09 + 1.2·2·(30 + 38 + 42) = 561; the pile is 0.54 m³, so N = 280 + 1.1·25·0.54 = 294.85
      and 230 + 13.5; 294.85/(561/(1.15·1.4)) = 0.8462.
    basis: independent
    inputs:
      pile_type: driven
      installation: hammer
      shape: square
      d: 0.3
      head_depth: 1
      l_0: 0
      tip_depth: 7
      head: free
      concrete: B25
      steel: A400
      a: 45
      A_s: 402
      load_duration: short
      n: 1
      responsibility: II
      s_u: 100
      u_u: 10
      M_c: 30
      M_t: 70
      on_slope: false
      aggressive_ground: false
      karst_or_undermined: false
      water_depth: 20
      layers:
        - {bottom: 15, soil: clay, I_L: 0.3, e: 0.75, gamma: 19, phi_I: 17, c_I: 40, E: 19, nu: 0.38}
      combinations:
        - {kind: ultimate, N: 280, H: 12}
        - {kind: service, N: 230, H: 10}
    expect:
      l: 6
      N_pile: [294.85, 243.5]
      capacity.F_d: [561]
      capacity.bearing: 0.8462
      capacity.uplift: not_applicable
      settlement.settlement: passed
      displacement.displacement: passed
      section.strength: passed
  - name: One plain load
    source: "Arithmetic: (400 + 14.85)/348.45 = 1.1906."
    basis: independent
    like: Lone driven pile in clay
    inputs: {combinations: null, N: 400}
    expect:
      capacity.bearing: 1.1906
      service_loads: not_run
      settlement.settlement: not_run
      lateral.soil_stability: not_applicable
  - name: A value given inside a step
    source: "Arithmetic: 2000·0.09 + 264 = 444."
    basis: independent
    like: Lone driven pile in clay
    inputs: {capacity.R: 2000}
    expect: {capacity.F_d: [444]}
  - name: Pulled pile
    source: "Arithmetic: 90 − 0.9·15·0.54 = 82.71; F_du = 0.8·264 = 211.2; 82.71/(211.2/(1.15·1.75)) = 0.7881."
    basis: independent
    like: Lone driven pile in clay
    inputs: {combinations: null, N: -90}
    expect: {capacity.uplift: 0.7881, N_pulled: [82.71]}
  - name: End-bearing pile on rock
    source: "Arithmetic: 20000·0.09 = 1800; 243.5·6/(30e6·0.09) = 0.5411 mm."
    basis: independent
    like: Lone driven pile in clay
    inputs:
      pile_type: end_bearing
      pile_kind: driven
      rests_on: rock
      layers: [{bottom: 6.5, soil: clay, I_L: 0.3}, {bottom: 15, soil: rock}]
    expect: {capacity.F_d: [1800], shortening.s: [0.5411], settlement.settlement: not_applicable}
  - name: What has no rule, and what is not checked here
    source: The scope of sections 7, 10 and 12
    basis: limit
    like: Lone driven pile in clay
    variations:
      - {inputs: {pile_type: steel_tube}, want: [capacity.bearing], refused: no rule for a steel tube}
      - inputs: {pile_type: end_bearing, pile_kind: driven, capacity_source: cpt}
        want: [sounding.bearing]
        refused: no capacity by CPT for an end-bearing pile
      - inputs: {pile_type: screw, screw_shaft: steel, has_swelling: true}
        want: [swelling.bearing]
        refused: Section 10 has no capacity
      - {inputs: {pile_type: screw, screw_shaft: steel}, expect: {steel_shaft: not_run,
          section.strength: not_applicable}}
      - {inputs: {combinations: [{kind: seismic, N: 280}]}, want: [N_pile], refused: needs `has_seismic}
      - {inputs: {combinations: [{kind: service, N: 230}]}, expect: {capacity.bearing: refused}}
      - {inputs: {has_seismic: true}, expect: {seismic_loads: not_run, seismic.bearing: not_run}}
      - {inputs: {has_frost_heave: true}, expect: {permanent_loads: not_run}}
      - {inputs: {n: 4}, expect: {whole_group: not_run, plan_of_group: not_run, displacement.displacement: not_run}}
      - inputs: {n: 4, piles: [{x: 0, y: 0}, {x: 1.2, y: 0}]}
        want: [displacement.displacement]
        refused: must list all
  - name: Capacity by load tests
    source: "Arithmetic: one test, so F_d = F_u = 600; 294.85/(600/(1.15·1.2)) = 0.6782."
    basis: independent
    like: Lone driven pile in clay
    inputs: {capacity_source: static_tests, tests: [{F_u: 600}]}
    expect: {tested.bearing: 0.6782, capacity.bearing: not_applicable, tested.F_d: 600}
  - name: Each condition calls for its own checks under its own combinations
    source: Clauses 7.2.11, 9.5, 9.9, 10.2, 10.3, 12.3 and appendix Ж
    basis: limit
    like: Lone driven pile in clay
    variations:
      - inputs: {has_negative_friction: true, settling: to_depth, negative_friction.z_n: 2}
        expect: {negative_friction.bearing: passed, capacity.bearing: not_applicable}
        warns: under the loads alone
      - inputs: {has_collapsible_type1: true}
        expect: {collapsible_type1.bearing: refused, collapsible_type2.bearing: not_applicable}
      - inputs: {has_collapsible_type2: true}
        expect: {collapsible_type2.bearing: refused, capacity.bearing: not_applicable}
      - inputs: {has_swelling: true, combinations: [{kind: permanent, N: 200}, {N: 280}]}
        expect: {swelling.bearing: refused, permanent_loads: not_applicable, frost_heave.heave: not_applicable}
      - inputs: {has_frost_heave: true, frost_heave.d_fh: 1.5, frost_heave.tau_fh: 70, surface: smooth_concrete,
                 combinations: [{kind: permanent, N: 200}]}
        expect: {frost_heave.heave: passed, swelling_heave.uplift: not_applicable}
      - inputs: {has_seismic: true, intensity: 7, recurrence: 2, head_fixity: high_cap_or_lone,
                 combinations: [{kind: seismic, N: 150, H: 8}]}
        expect: {seismic.bearing: passed, seismic_lateral.soil_stability: passed,
            lateral.soil_stability: not_applicable}
      - expect: {frost_heave.heave: not_applicable, swelling_heave.heave: not_applicable,
          seismic.bearing: not_applicable}
        inputs: {combinations: [{kind: permanent, N: 200}, {N: 280}]}
  - name: Ground that calls for a condition
    source: Clauses 7.2.11, 9.3, 9.14, 10.2 and 12.4
    basis: limit
    like: Lone driven pile in clay
    variations:
      - inputs: {fill: 1}
        expect: {drag_stated: not_applicable, collapse_stated: not_applicable, swelling_stated: not_applicable,
                 liquefaction_stated: not_applicable, weak_stratum: not_applicable, conditions_combine: not_applicable}
      - {inputs: {fill: 1.1}, expect: {drag_stated: not_run}}
      - {inputs: {fill: 1.1, has_negative_friction: false}, expect: {drag_stated: not_applicable}}
      - inputs: {fill: 1.1, has_collapsible_type2: true}
        expect: {drag_stated: not_applicable, settlement_with_collapse: not_run}
      - inputs: {layers: [{bottom: 2, soil: peat}, {bottom: 15, soil: clay, I_L: 0.3}]}
        expect: {drag_stated: not_run}
      - inputs: {layers: [{bottom: 9, soil: clay, I_L: 0.3}, {bottom: 15, soil: clay, I_L: 0.9}]}
        expect: {weak_stratum: not_run}
      - {inputs: {swelling: true}, expect: {swelling_stated: not_run}}
      - {inputs: {swelling: true, has_swelling: false}, expect: {swelling_stated: not_applicable}}
      - {inputs: {liquefiable: true}, expect: {liquefaction_stated: not_run}}
      - {inputs: {liquefiable: true, has_seismic: false}, expect: {liquefaction_stated: not_applicable}}
      - inputs: {named_collapsible: true}
        expect: {collapse_stated: not_run, capacity.bearing: not_applicable}
      - inputs: {named_collapsible: true, has_collapsible_type1: false}
        expect: {collapse_stated: not_applicable, capacity.bearing: passed}
  - name: Conditions that the code does not combine
    source: The scope of sections 1, 7, 9, 10 and 12
    basis: limit
    like: Lone driven pile in clay
    variations:
      - {inputs: {permafrost: true}, want: [conditions_combine], refused: permafrost}
      - {inputs: {has_swelling: true, has_collapsible_type1: true}, want: [conditions_combine], refused: together with}
      - {inputs: {has_negative_friction: true, has_collapsible_type2: true}, want: [conditions_combine],
         refused: type II site}
      - {inputs: {has_negative_friction: true, capacity_source: cpt}, want: [conditions_combine], refused: no rule}
      - inputs: {has_seismic: true, pile_type: screw, screw_shaft: steel}
        want: [conditions_combine]
        refused: no seismic factors
      - {inputs: {has_negative_friction: true, has_collapsible_type1: true}, expect: {conditions_combine: passed}}
      - {inputs: {has_collapsible_type1: true, capacity_source: static_tests}, expect: {conditions_combine: not_run}}
  - name: Frost pulls the shaft against the permanent load
    source: "Arithmetic: the lift is 70·1.2·1.5 = 126, and 40 − 126 = −86 under either combination."
    basis: independent
    like: Lone driven pile in clay
    inputs: {has_frost_heave: true, frost_heave.d_fh: 1.5, frost_heave.tau_fh: 70, surface: smooth_concrete,
             combinations: [{kind: permanent, N: 40}, {N: 280}]}
    expect: {N_body_min: [-86, -86]}
  - name: Swelling soil pulls an end-bearing pile
    source: "Arithmetic: one sublayer at 2 m has f = 30, so the lift is 1.2·1.2·30·2 = 86.4, and 50 − 86.4 = −36.4."
    basis: independent
    like: End-bearing pile on rock
    inputs:
      has_swelling: true
      combinations: [{kind: permanent, N: 50}, {N: 280}]
      layers:
        - {bottom: 3, soil: clay, I_L: 0.3, swelling: true}
        - {bottom: 6.5, soil: clay, I_L: 0.3}
        - {bottom: 15, soil: rock}
    expect: {N_body_min: [-36.4, -36.4], swelling_heave.held_down: failed, swelling.bearing: passed}
  - name: Bored pile by CPT in settling ground
    source: >-
      Arithmetic: u = 2.51327, A = 0.50265; the drag is u·0.7·25·3.5 = 153.94, and
      1300·A + u·0.7·(25·1.5 + 50·6) − 153.94 = 1093.27.
    basis: independent
    like: Lone driven pile in clay
    inputs:
      {pile_type: bored, installation: bored_dry, capacity_source: cpt, shape: round, d: 0.8,
       tip_depth: 12, has_negative_friction: true, settling: to_depth, negative_friction.z_n: 4.5,
       sounding.concreting: wet_or_cased,
       layers: [{bottom: 6, soil: loam, I_L: 0.5, q_c_mean: 2.5}, {bottom: 20, soil: sand_medium, q_c_mean: 10}]}
    expect: {sounding_with_drag.F_d: 1093.27, conditions_combine: passed}
  - name: Bored pile by CPT on a type II site
    source: "Arithmetic: 1300·0.50265 + 2.51327·50·6 = 1407.43."
    basis: independent
    like: Lone driven pile in clay
    inputs:
      {pile_type: bored, installation: bored_dry, capacity_source: cpt, sounding.concreting: dry, shape: round, d: 0.8,
       tip_depth: 14, has_collapsible_type2: true, collapsible_type2.h_sl: 8, collapsible_type2.P_n: 260,
       layers: [{bottom: 8, soil: loam, loess: true, I_L_sat: 0.7, eps_sl: 0.03, q_c_mean: 5},
                {bottom: 25, soil: sand_medium, density: medium, q_c_mean: 10}]}
    expect: {sounding_in_loess.F_d: [1407.43]}
  - name: The factor for responsibility on the forces of basic combinations
    source: "Arithmetic: 1.1·294.85 = 324.335; 1.1·280 = 308; 1.1·12 = 13.2; 1.25·12 = 15; 1.25·7 = 8.75."
    basis: independent
    like: Lone driven pile in clay
    variations:
      - inputs: {responsibility: I}
        expect: {section.N_section: [324.335], least_section.N_section: [308], lateral.N_bending: [308],
                 section.Q_section: [13.2], H_design: [13.2, 10], N_pile: [294.85, 243.5]}
      - inputs: {gamma_n: 1.25, combinations: [{N: 280, H: 12, M: 7}]}
        expect: {H_design: [15], lateral.M_applied: [8.75]}
      - {inputs: {gamma_n: 0.8}, expect: {gamma_n_effects: [1, 1]}}
  - name: Direction of bending and buckling length
    source: Clause 8.1.17 of SP 63, and the angle as given
    basis: limit
    like: Lone driven pile in clay
    variations:
      - {inputs: {head: free}, expect: {section.mu_l: [2], skew_H: [0, 0]}, warns: bend along a side}
      - {inputs: {head: fixed, theta_H: 30}, expect: {section.mu_l: [1.2], skew_H: [30, 30]}, silent: along a side}
      - inputs: {combinations: [{N: 280, M: 5, theta_H: 20}]}
        expect: {skew_H: [20], section.is_skew: [true]}
  - name: Moments of permanent and temporary loads
    source: "Arithmetic: all loads give 12·6 + 8 = 80; the greater permanent ones 1.1·(4·6 + 6) = 33; 80 − 33 = 47."
    basis: independent
    like: Lone driven pile in clay
    inputs:
      M_c: null
      M_t: null
      theta_H: 30
      combinations: [{N: 280, H: 12, M: 8}, {kind: permanent, N: 200, H: 2}, {kind: permanent, N: 190, H: 4, M: 6}]
    expect: {shares.M_c: [33], shares.M_t: [47]}
    warns: permanent part of the moment
    variations:
      - {inputs: {combinations: [{N: 280, H: 12, M: 8}]}, expect: {shares.M_c: [80]}, warns: taken as permanent}
      - {inputs: {M_c: 30, M_t: 70}, expect: {shares.M_c: [30], shares.M_t: [70]}}
      - {inputs: {M_c: 30}, expect: {lateral.soil_stability: not_run}}
  - name: Cracks and anchorage where the pile is pulled
    source: "Arithmetic: N_crc = 1.55·(90000 + 804·200/30) = 147.8 kN; 350·16/(4·2.5·1.05) = 533.3 of 700 − 40."
    basis: independent
    like: Lone driven pile in clay
    inputs: {h_cap: 700, cap_concrete: B25}
    variations:
      - inputs: {combinations: [{N: -170}, {kind: service, N: -150}]}
        expect: {cracks.long_term_cracks: passed, anchorage.anchorage: 0.808}
        warns: thickest bars
      - inputs: {combinations: [{N: 0}, {kind: service, N: -145}]}
        expect: {cracks.long_term_cracks: not_applicable, anchorage.anchorage: not_applicable}
      - inputs: {combinations: [{N: -170}, {kind: service, N: -150}], h_cap: 560, a_crc_ult_long: 0.01, a: 37}
        expect: {cracks.long_term_cracks: not_run, anchorage.anchorage: not_run, construction.cover_depth: not_run}
  - name: A steel shaft has none of the checks of concrete
    source: Clause 7.1.7
    basis: limit
    like: Lone driven pile in clay
    inputs: {pile_type: screw, screw_shaft: steel}
    expect: {construction.cover_depth: not_applicable, cracks.long_term_cracks: not_applicable,
             anchorage.anchorage: not_applicable, construction.lifting_strength: not_applicable}
