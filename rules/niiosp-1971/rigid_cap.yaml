format: 1
calculation: niiosp.rigid_cap
version: 4
title:
  en: Reactions of interacting piles under a rigid cap
  ru: Реакции свай под жёстким ростверком с учётом их взаимного влияния
about:
  en: >-
    A rigid cap clear of the soil carries a vertical load. A unit load on one pile settles another, at a distance r, by
    W·exp(−decay·r/d). The cap settles by W_0 + tilt_x·(x − x_0) + tilt_y·(y − y_0). A low cap may be taken so too,
    without the soil under it (7.2). Results hold only within the allowed settlement and tilt: give s_u and i_u (7.7).
  ru: >-
    Высокий жёсткий ростверк несёт вертикальную нагрузку. Единичная нагрузка на сваю вызывает на расстоянии r осадку
    W·exp(−decay·r/d). Осадка ростверка равна W_0 + tilt_x·(x − x_0) + tilt_y·(y − y_0). Низкий ростверк считают так же,
    без учёта грунта под ним (п. 7.2). Результаты верны лишь при допустимых осадке и крене: задайте s_u и i_u (п. 7.7).
clause: appendix
results:
  - {name: X, when: stands}
  - {name: W_0, when: stands}
  - {name: tilt_x, when: stands}
  - {name: tilt_y, when: stands}
  - {name: at_limit, when: stands and given(P_lim)}
  - {name: unloaded, when: stands and no_tension}
  - {name: M_unresisted, when: M_unresisted > 0}

rows:
  piles: {title: {en: Piles, ru: Сваи}}

inputs:
  x: {per: piles, title: {en: Coordinate x of the pile, ru: Координата x оси сваи}, unit: m, min: -1.0e+8, max: 1.0e+8}
  y: {per: piles, title: {en: Coordinate y of the pile, ru: Координата y оси сваи}, unit: m, min: -1.0e+8, max: 1.0e+8}
  d: {title: {en: Diameter or side of a pile, ru: Диаметр или сторона сваи}, unit: m, above: 0, max: 6}
  W:
    title: {en: Settlement of a single pile under a unit load, ru: Осадка одиночной сваи от единичной нагрузки}
    unit: m/tf
    above: 0
    max: 0.05
    advice:
      en: Take it from static tests, with the time factor.
      ru: Определяется по статическим испытаниям с учётом фактора времени.
  P: {title: {en: Vertical load on the cap, ru: Вертикальная нагрузка на ростверк}, unit: tf, above: 0, max: 1.0e+7}
  x_0: {title: {en: Coordinate x of the load, ru: Координата x нагрузки}, unit: m, min: -1.0e+8, max: 1.0e+8}
  y_0: {title: {en: Coordinate y of the load, ru: Координата y нагрузки}, unit: m, min: -1.0e+8, max: 1.0e+8}
  P_lim: {title: {en: Ultimate load of a pile, ru: Предельная нагрузка на сваю}, unit: tf, above: 0, max: 100000}
  no_tension: {title: {en: Piles take no tension, ru: Сваи не работают на выдёргивание}, type: boolean, default: false}
  s_u: {title: {en: Limit settlement, ru: Предельная осадка}, unit: m, above: 0, max: 1}
  i_u: {title: {en: Limit tilt, ru: Предельный крен}, above: 0, max: 0.1}
  decay:
    title: {en: Factor of the piles' mutual influence, ru: Коэффициент взаимного влияния свай}
    default: 0.5
    min: 0.01
    max: 10
  iteration:
    title: {en: Treatment of the bounds, ru: Способ учёта ограничений}
    default: optimal
    options:
      optimal: {en: a pile may leave its bound again, ru: свая может вернуться в упругую работу}
      fix_only: {en: "as in 1971, a pile stays at its bound", ru: "как в 1971 году, реакция закрепляется навсегда"}
  alignment:
    title: {en: Offset within which piles and load are in one row, ru: Допуск положения свай и нагрузки в одном ряду}
    unit: m
    default: 0.01
    min: 0
    max: 0.2

rules:
  cap:
    title: {en: Equilibrium of the cap and settlements of the piles, ru: Равновесие ростверка и совместность осадок}
    number: "54"
    evidence: derived
    reason: The exponent's minus sign is lost in the text; the test example is reproduced only with it.
    solver: rigid_cap.reactions
    over: {piles: piles}
    with:
      x: x
      y: y
      P: P
      x_0: x_0
      y_0: y_0
      law: law
      own: W
      mutual: W
      reach: d / decay
      least_spacing: d
      alignment: alignment
      P_lim: P_lim
      no_tension: no_tension
      fix_only: iteration == fix_only
  law:
    title: {en: Decay of influence with distance, ru: Закон затухания влияния с расстоянием}
    options: {exponential: {en: exponential, ru: экспоненциальный}}
    evidence: printed
    formula: exponential
  stands:
    title: {en: Reactions within the bounds balance the load, ru: Реакции в заданных пределах уравновешивают нагрузку}
    type: boolean
    number: "53"
    evidence: printed
    formula: cap.feasible
  X: {per: piles, title: {en: Reaction of the pile, ru: Реакция сваи}, unit: tf, evidence: printed, formula: cap.X}
  W_0:
    title: {en: Settlement of the cap under the load, ru: Осадка ростверка в точке приложения нагрузки}
    unit: m
    evidence: printed
    formula: cap.W_0
  tilt_x:
    title: {en: "Tilt: growth of settlement along x", ru: "Крен: прирост осадки вдоль оси x"}
    evidence: derived
    reason: The printed system has α = −tilt_x.
    formula: cap.tilt_x
  tilt_y:
    title: {en: "Tilt: growth of settlement along y", ru: "Крен: прирост осадки вдоль оси y"}
    evidence: derived
    reason: The printed system has β = −tilt_y.
    formula: cap.tilt_y
  at_limit:
    per: piles
    title: {en: The pile is at its ultimate load, ru: Свая достигла предельной нагрузки}
    type: boolean
    evidence: printed
    formula: cap.at_limit
  unloaded:
    per: piles
    title: {en: The pile is out of work, ru: Свая выключилась из работы}
    type: boolean
    evidence: printed
    formula: cap.unloaded
  M_unresisted:
    title: {en: Moment that a lone pile or row cannot resist, ru: "Момент, не воспринимаемый одной сваей или рядом"}
    unit: tf*m
    kind: working
    formula: cap.M_unresisted

limits:
  equilibrium_exists:
    title: {en: The cap is in equilibrium, ru: Ростверк находится в равновесии}
    kind: working
    require: cap.feasible
    guards: [X, W_0, tilt_x, tilt_y, at_limit, unloaded]
    refuse:
      en: The cap fails as a whole, so it has no reactions or settlement. Run without `want` to see the failed check.
      ru: Ростверк теряет устойчивость в целом, реакций и осадки нет. Уберите `want`, чтобы увидеть проверки.
  least_energy:
    when: stands
    title: {en: No pile is wrongly held at a bound, ru: Нет свай с ошибочно закреплённой реакцией}
    evidence: derived
    require: cap.optimal
    guards: [X, W_0, tilt_x, tilt_y]
    warn:
      en: "The 1971 iteration holds at a bound a pile that would leave it. Use `iteration: optimal`."
      ru: "Итерация 1971 года закрепила реакцию сваи, которая работает упруго. Задайте `iteration: optimal`."
  tilt_is_fixed:
    when: stands
    title: {en: Elastic piles fix the cap's tilt, ru: Упруго работающие сваи определяют крен}
    kind: working
    require: not cap.rocks
    guards: [W_0, tilt_x, tilt_y]
    warn:
      en: Too few piles stay elastic to fix the tilt. The cap is close to failure and may lean either way.
      ru: Упруго работающих свай слишком мало, крен неоднозначен. Ростверк близок к потере устойчивости.
  compression:
    title: {en: All piles are in compression, ru: Все сваи сжаты}
    evidence: derived
    reason: A billionth of the load is rounding, not tension.
    require: all(piles, cap.X >= -P / 10^9)
    guards: [X, W_0, tilt_x, tilt_y]
    warn:
      en: "Some piles are in tension. Check their uplift capacity, or set `no_tension: true`."
      ru: "Часть свай работает на выдёргивание. Проверьте их несущую способность или задайте `no_tension: true`."

checks:
  total_load:
    when: given(P_lim)
    title: {en: Load against the sum of the ultimate loads, ru: Нагрузка и сумма предельных нагрузок на сваи}
    evidence: derived
    require: P <= count(piles) * P_lim
    failure:
      en: The load exceeds what all piles together can carry.
      ru: Нагрузка больше суммы предельных нагрузок на все сваи.
  moment_resisted:
    title: {en: The layout resists the moment, ru: Расстановка свай воспринимает момент}
    evidence: derived
    require: not M_unresisted > 0
    failure:
      en: The load is off the axis of a lone pile or row, whose axial forces cannot resist `M_unresisted`.
      ru: Нагрузка смещена с оси одиночной сваи или ряда; продольные силы не воспринимают `M_unresisted`.
  stability:
    title: {en: Stability of the cap as a whole, ru: Устойчивость ростверка в целом}
    evidence: printed
    require: stands
    failure:
      en: >-
        The cap fails as a whole: no reactions within the bounds were found to balance the load and its moments. Add
        piles or centre them under the load. With `iteration: fix_only`, try `optimal` first.
      ru: >-
        Ростверк теряет устойчивость в целом: не найдено реакций в заданных пределах, уравновешивающих нагрузку и её
        моменты. Добавьте сваи или сместите их под нагрузку. При `iteration: fix_only` сначала попробуйте `optimal`.
  settlement:
    when: given(s_u) and stands
    title: {en: Settlement of the cap, ru: Осадка ростверка}
    clause: "7.7"
    evidence: printed
    require: W_0 <= s_u
  tilt:
    when: given(i_u) and stands
    title: {en: Tilt of the cap in its steepest direction, ru: Наибольший крен ростверка}
    clause: "7.7"
    evidence: derived
    require: sqrt(tilt_x^2 + tilt_y^2) <= i_u

coverage:
  - {kind: formula, number: "55", status: encoded, rule: cap}

errata:
  - where: Appendix, influence coefficient W_ij
    printed: W·exp(0.5·r/d)
    correct: W·exp(−0.5·r/d)
    reason: Influence falls with distance, and the test example needs the minus. It may be lost only in the scan.
