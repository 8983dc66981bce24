# A made-up building with a plan, elevations, load cases and piles by mark. It stands on the soils of ../site.
format: 1
name: Made-up store on six caps
edition: [sp24-2021, sp63-2018, sp22-2016]

files:
  boreholes: {file: ../site/boreholes.csv, elements: ../site/elements.csv}
  loads: [{file: loads.csv, compression: positive}]

load_cases:
  - {name: Постоянная, duration: permanent, gamma_f: 1.1}
  - {name: Полезная, duration: long, gamma_f: 1.2}
  - {name: Снег, duration: short, gamma_f: 1.4}
  - {name: Ветер, duration: short, gamma_f: 1.4, reversible: true}

axes:
  x: {"1": 0, "2": 6, "3": 12}
  y: {А: 0, Б: 9}

boreholes:
  С-1: {x: -2, y: -2, collar: 142.35, water_level: 138.25}
  С-2: {x: 15, y: 0, collar: 141.8, water_level: 138.2}
  С-3: {x: 5, y: 26, collar: 142.6, water_level: 138.1}

catalogue:
  - {mark: С140.35-9, concrete: B25, bars: 4Ø18 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}

defaults:
  levels: {ground: 142.2, cap_base: 140.4}
  grid: {n_x: 2, n_y: 2, spacing: 1.2}
  pile: {type: driven, installation: hammer, mark: С140.35-9, in_cap: 0.7, head: fixed}
  cap: {h: 900, overhang: 150, c_x: 500, c_y: 500, a_bottom: 100, concrete: B25, steel: A500, A_s_x: 2400, A_s_y: 2400,
        gamma_backfill: 18}
  design: {responsibility: II, building: concrete_frame, s_u: 100 mm, u_u: 10 mm, single_row: false,
           especially_important: false, on_slope: false, loaded_nearby: false, near_buildings: false,
           karst_or_undermined: false, aggressive_ground: false}

foundations:
  - {name: Ф-1, at: 1/А, loads: Угловая}
  - {name: Ф-2, at: 2/А, loads: Средняя}
  - {name: Ф-3, at: 3/А, loads: Угловая}
  - {name: Ф-4, at: 1/Б, loads: Угловая}
  - {name: Ф-5, at: 2/Б, loads: Средняя}
  - {name: Ф-6, at: 3/Б, loads: Угловая, moment_in_any_direction: true}
