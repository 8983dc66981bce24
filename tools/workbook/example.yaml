# The building that `pilecode new site` writes. Its soils, loads, bars and prices come from no real survey or maker.
project:
  format: 1
  name: Свайные фундаменты склада (вымышленный пример)
  title: {object: Склад (вымышленный пример), code: 000-КЖ.РР, stage: П}
  edition: [sp24, sp63, sp22, sp20]
  axes:
    x: {"1": 0, "2": 6, "3": 12, "4": 18, "5": 24}
    y: {А: 0, Б: 6, В: 12}
  boreholes:
    С-1: {x: -1, y: -1, collar: 142.35, water_level: 138.2}
    С-2: {x: 21, y: -1, collar: 142.1, water_level: 138.1}
    С-3: {x: -1, y: 13, collar: 142.5, water_level: 138.3}
    С-4: {x: 21, y: 13, collar: 142.2, water_level: 138.15}
  combinations:
    - {names: ["1"], kind: ultimate, load_duration: long}
    - {names: ["2"], kind: ultimate, load_duration: short}
    - {names: [Н], kind: service}
    - {names: [П], kind: permanent}
  defaults:
    kind: cap
    grid: {n_x: 2, n_y: 2, spacing: 1.05}
    levels: {ground: 142.3, cap_base: 140.8}
    pile: {mark: С100.30, type: driven, installation: hammer, head: fixed, in_cap: 0.6}
    cap: {h: 900, c_x: 400, c_y: 400, A_s_x: 1900, A_s_y: 2300, concrete: B25, steel: A500, a_bottom: 100, overhang: 150,
      gamma_backfill: 18}
    strip: {a_top: 60, d_s: 12, stirrup_steel: A240, d_sw: 8, s_w: 200}
    design: {responsibility: II, building: concrete_frame, s_u: 100, u_u: 10, has_thrust: false,
      especially_important: false, single_row: false, on_slope: false, loaded_nearby: false, near_buildings: false,
      aggressive_ground: false, karst_or_undermined: false}
  foundations:
    - {name: Ф-1, at: 1/А}
    - {name: Ф-2, at: 2/А}
    - {name: Ф-3, at: 3/А}
    - {name: Ф-4, at: 4/А}
    - {name: Ф-5, at: 1/Б}
    - {name: Ф-6, at: 2/Б, grid: {n_x: 3, n_y: 2, spacing: 1.05}, cap: {A_s_x: 3100}}
    - {name: Ф-7, at: 3/Б, grid: {n_x: 3, n_y: 2, spacing: 1.05}, cap: {A_s_x: 3100}}
    - {name: Ф-8, at: 4/Б}
    - {name: Ф-9, at: 1/В}
    - {name: Ф-10, at: 2/В}
    - {name: Ф-11, at: 3/В}
    - {name: Ф-12, at: 4/В}
    - name: Л-1
      kind: strip
      at: 5/А
      to: 5/В
      strip: {pile_rows: one_row, spacing: 1.2, width: 500, h: 900, A_s_bottom: 452, A_s_top: 452}
  catalogue:
    - {mark: С80.30, concrete: B25, bars: 4Ø12 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
    - {mark: С90.30, concrete: B25, bars: 4Ø12 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
    - {mark: С100.30, concrete: B25, bars: 4Ø14 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
    - {mark: С110.30, concrete: B25, bars: 4Ø14 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
    - {mark: С120.30, concrete: B25, bars: 4Ø16 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
    - {mark: С100.35, concrete: B25, bars: 4Ø14 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
    - {mark: С120.35, concrete: B25, bars: 4Ø16 A400, a: 45, stirrup_steel: A240, A_sw: 57, s_w: 100}
  prices: {pile_concrete: 24000, cap_concrete: 14000, steel: 85000, pile: 6000}
  search:
    max_marks: 2
    max_cap_types: 3
    bearing_stratum: "4"
    cap_height: {from: 600, to: 1200, step: 150}
    strip_spacing: {from: 0.9, to: 3, step: 0.3}
  files:
    boreholes:
      table:
        - [Скважина, ИГЭ, "Глубина подошвы, м"]
        - [С-1, "1", 3.2]
        - [С-1, "2", 6.4]
        - [С-1, "3", 8.9]
        - [С-1, "4", 25]
        - [С-2, "1", 2.9]
        - [С-2, "2", 6.1]
        - [С-2, "3", 8.4]
        - [С-2, "4", 25]
        - [С-3, "1", 3.5]
        - [С-3, "2", 6.8]
        - [С-3, "3", 9.1]
        - [С-3, "4", 25]
        - [С-4, "1", 3.1]
        - [С-4, "2", 6.5]
        - [С-4, "3", 8.7]
        - [С-4, "4", 25]
      elements:
        - [ИГЭ, Наименование грунта, Плотность сложения, IL, e, "γ, кН/м³", "γsb, кН/м³", "φI, град", "cI, кПа", "φII, град", "cII, кПа", "E, МПа", ν, Sr]
        - ["1", Суглинок тугопластичный, null, 0.4, 0.74, 19, 9.8, 19, 17, 21, 23, 12, 0.35, 0.86]
        - ["2", Суглинок мягкопластичный, null, 0.6, 0.86, 18.4, 9.2, 15, 12, 16, 16, 8, 0.36, 0.95]
        - ["3", Глина полутвёрдая, null, 0.2, 0.72, 19.7, 10.1, 17, 38, 19, 54, 24, 0.38, 0.97]
        - ["4", Песок средней крупности, средней плотности, null, 0.58, 20.2, 10.5, 33, 1, 36, 1.5, 38, 0.3, 0.98]
    loads:
      - compression: positive
        table:
          - [Фундамент, Сочетание, "N, кН", "Mx, кН·м", "My, кН·м", "Qx, кН", "Qy, кН"]
          - [Ф-1, "1", 780, 10, 20, 6, 3]
          - [Ф-1, "2", 702, 20, 40, 12, 6]
          - [Ф-1, Н, 655, 14, 28, 8, 4]
          - [Ф-1, П, 468, 4, 8, 0, 0]
          - [Ф-2, "1", 1220, 13, 27, 8, 4]
          - [Ф-2, "2", 1098, 27, 55, 16, 8]
          - [Ф-2, Н, 1025, 19, 38, 11, 6]
          - [Ф-2, П, 732, 5, 11, 0, 0]
          - [Ф-3, "1", 1190, 13, 27, 8, 4]
          - [Ф-3, "2", 1071, 27, 55, 16, 8]
          - [Ф-3, Н, 1000, 19, 38, 11, 6]
          - [Ф-3, П, 714, 5, 11, 0, 0]
          - [Ф-4, "1", 790, 10, 20, 6, 3]
          - [Ф-4, "2", 711, 20, 40, 12, 6]
          - [Ф-4, Н, 664, 14, 28, 8, 4]
          - [Ф-4, П, 474, 4, 8, 0, 0]
          - [Ф-5, "1", 1180, 13, 27, 8, 4]
          - [Ф-5, "2", 1062, 27, 55, 16, 8]
          - [Ф-5, Н, 991, 19, 38, 11, 6]
          - [Ф-5, П, 708, 5, 11, 0, 0]
          - [Ф-6, "1", 1870, 17, 35, 10, 5]
          - [Ф-6, "2", 1683, 35, 70, 20, 10]
          - [Ф-6, Н, 1571, 24, 49, 14, 7]
          - [Ф-6, П, 1122, 7, 14, 0, 0]
          - [Ф-7, "1", 1890, 17, 35, 10, 5]
          - [Ф-7, "2", 1701, 35, 70, 20, 10]
          - [Ф-7, Н, 1588, 24, 49, 14, 7]
          - [Ф-7, П, 1134, 7, 14, 0, 0]
          - [Ф-8, "1", 1190, 13, 27, 8, 4]
          - [Ф-8, "2", 1071, 27, 55, 16, 8]
          - [Ф-8, Н, 1000, 19, 38, 11, 6]
          - [Ф-8, П, 714, 5, 11, 0, 0]
          - [Ф-9, "1", 790, 10, 20, 6, 3]
          - [Ф-9, "2", 711, 20, 40, 12, 6]
          - [Ф-9, Н, 664, 14, 28, 8, 4]
          - [Ф-9, П, 474, 4, 8, 0, 0]
          - [Ф-10, "1", 1180, 13, 27, 8, 4]
          - [Ф-10, "2", 1062, 27, 55, 16, 8]
          - [Ф-10, Н, 991, 19, 38, 11, 6]
          - [Ф-10, П, 708, 5, 11, 0, 0]
          - [Ф-11, "1", 1200, 13, 27, 8, 4]
          - [Ф-11, "2", 1080, 27, 55, 16, 8]
          - [Ф-11, Н, 1008, 19, 38, 11, 6]
          - [Ф-11, П, 720, 5, 11, 0, 0]
          - [Ф-12, "1", 800, 10, 20, 6, 3]
          - [Ф-12, "2", 720, 20, 40, 12, 6]
          - [Ф-12, Н, 672, 14, 28, 8, 4]
          - [Ф-12, П, 480, 4, 8, 0, 0]
      - compression: positive
        table:
          - [Фундамент, Сочетание, "N, кН/м", "Mx, кН·м/м", "Qx, кН/м", "Qy, кН/м"]
          - [Л-1, "1", 190, 0, 0, 0]
          - [Л-1, "2", 175, 0, 0, 0]
          - [Л-1, Н, 160, 0, 0, 0]
          - [Л-1, П, 130, 0, 0, 0]

# The longest text that fits is replaced first.
in_english:
  Свайные фундаменты склада (вымышленный пример): Pile foundations of a warehouse (a made-up example)
  Склад (вымышленный пример): Warehouse (a made-up example)
  КЖ.РР: CALC
  Скважина: Borehole
  ИГЭ: Element
  Глубина подошвы: Bottom depth
  Наименование грунта: Soil
  Суглинок тугопластичный: loam
  Суглинок мягкопластичный: loam
  Глина полутвёрдая: clay
  Песок средней крупности: medium sand
  Плотность сложения: Density
  средней плотности: medium-dense
  Фундамент: Foundation
  Сочетание: Combination
  град: deg
  кН: kN
  кПа: kPa
  МПа: MPa
  м: m
  Ф-: F-
  Л-: W-
  С-: BH-
  С: C
  Н: S
  П: P
  А: A
  Б: B
  В: C
