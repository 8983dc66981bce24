format: 1
examples_of: sp22.tilt
examples:
  - name: Pad on loam over sand
    source: >-
      i_M from tests/independent/bases.py. Arithmetic: e = 0.1 m,
      so κ = 0.0014409·6/0.1 and i = 0.0014409/(1 − 0.086452)
    basis: independent
    starter: true
    inputs:
      b: 2.4
      l: 3.6
      d: 1.8
      N: 2400
      M: 240
      moment_along: length
      h_N: 6
      building: rigid
      layers: [{bottom: 3, soil: loam, gamma: 18, E: 14}, {bottom: 20, soil: sand_medium, gamma: 19.5, E: 22}]
    expect: {p: 277.78, i_M: 0.0014409, i: 0.0015772, tilt: 0.39431}
    warns: least ν
  - name: Moment along the shorter side, and guards
    source: "tests/independent/bases.py; 0.0077235·1440/720 at e = 2.4/4; κ = 0.0014409·70/0.1 is over 1"
    basis: independent
    like: Pad on loam over sand
    variations:
      - {inputs: {moment_along: width, M: 720, h_N: 0}, expect: {i: 0.0077235, tilt: false}}
      - {inputs: {moment_along: width, M: 1440}, expect: {i_M: 0.015447}}
      - {inputs: {moment_along: width, M: 1450}, refused: lifts off}
      - {inputs: {h_N: 70}, refused: without end}
      - {inputs: {plan: strip, l: null}, refused: has no strip}
      - {inputs: {i: 0.003, building: null, i_u: 0.003}, expect: {tilt: true}}
  - name: Round raft of a chimney
    source: >-
      Arithmetic: (1 − 0.3²)/25000·0.75·18000/6³ = 0.002275; κ = 0.002275·35/0.6; (0.002275 + 0.0004)/(1 − 0.13271);
      30000/(π·36)
    basis: independent
    inputs:
      plan: circle
      b: 12
      d: 3
      N: 30000
      M: 18000
      h_N: 35
      i_other: 0.0004
      building: chimney_100
      layers: [{bottom: 40, gamma: 19, E: 25, nu: 0.3}]
    expect: {p: 265.26, i_M: 0.002275, i: 0.0030843, tilt: true}
