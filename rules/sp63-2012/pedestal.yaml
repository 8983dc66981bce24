format: 1
topic: sp63.pedestal
version: 1
title: {en: Pedestal and socket of a cap, ru: Подколонник и стакан ростверка}
about:
  en: >-
    A short pedestal, by statics on the safe side. The concrete takes the force, and the bars of opposite faces take the
    moments as a couple.
  ru: >-
    Короткий подколонник, по статике в запас. Силу воспринимает бетон, моменты — пара сил в арматуре противоположных
    граней.
clause: 8.1.14

inputs:
  N: {title: {en: Force from the column, ru: Сила от колонны}, unit: kN}
  H_x: {title: {en: Force along x, ru: Сила вдоль x}, unit: kN}
  M_x: {title: {en: Moment about x at the top, ru: Момент у оси x на обрезе}, unit: kN*m}
  pedestal_x: {title: {en: Side of the pedestal along x, ru: Размер подколонника вдоль x}, unit: mm}
  H_y: {title: {en: Force along y, ru: Сила вдоль y}, unit: kN}
  M_y: {title: {en: Moment about y at the top, ru: Момент у оси y на обрезе}, unit: kN*m}
  pedestal_y: {title: {en: Side of the pedestal along y, ru: Размер подколонника вдоль y}, unit: mm}
  h_pedestal: {title: {en: Height of the pedestal, ru: Высота подколонника}, unit: mm}
  h_socket: {title: {en: Depth of the socket, ru: Глубина стакана}, unit: mm}
  R_b: {title: {en: Compressive strength, ru: Расчётное сопротивление бетона сжатию}, unit: MPa}
  R_bt: {title: {en: Tensile strength, ru: Расчётное сопротивление бетона растяжению}, unit: MPa}
  R_s: {title: {en: Tensile strength of the bars, ru: Расчётное сопротивление арматуры растяжению}, unit: MPa}
  R_sc: {title: {en: Compressive strength of the bars, ru: Расчётное сопротивление арматуры сжатию}, unit: MPa}
  A_s_pedestal:
    title: {en: Upright bars at each face of the pedestal, ru: Вертикальная арматура у каждой грани подколонника}
    unit: mm^2
    min: 50
    max: 1000000
  a_pedestal:
    title:
      en: From the pedestal's face to the centres of its bars
      ru: Расстояние от грани подколонника до осей стержней
    unit: mm
    min: 10
    max: 300
  A_s_socket:
    title:
      en: Level bars of one direction in the top third of the socket, in both walls
      ru: Горизонтальная арматура одного направления в верхней трети стакана, в обеих стенках
    unit: mm^2
    min: 20
    max: 1000000

rules:
  b_least:
    title: {en: Lesser side of the pedestal, ru: Меньшая сторона подколонника}
    unit: mm
    kind: working
    formula: min(pedestal_x, pedestal_y)
  T_face:
    title: {en: Force in the bars of a face, ru: Усилие в арматуре одной грани}
    unit: kN
    evidence: derived
    reason: A corner bar serves two faces, so the two directions are added.
    formula: >-
      max(abs(M_y), abs(M_y + H_x * h_pedestal)) / (pedestal_x - 2 * a_pedestal)
      + max(abs(M_x), abs(M_x + H_y * h_pedestal)) / (pedestal_y - 2 * a_pedestal) + max(-N, 0) / 2
  N_ult:
    title: {en: Force that the concrete bears, ru: "Сила, воспринимаемая бетоном"}
    unit: kN
    clause: 8.1.7
    evidence: derived
    reason: The area is concentric with a force at the accidental eccentricity along each side.
    formula: >-
      R_b * (pedestal_x - 2 * max(pedestal_x / 30, 10 mm)) * (pedestal_y - 2 * max(pedestal_y / 30, 10 mm))
  least:
    title: {en: Least bars, ru: Минимальная арматура}
    kind: working
    call: sp63.least_reinforcement
    with: {action: bending, b: "max(pedestal_x, pedestal_y)", h_0: b_least - a_pedestal}
  A_s_pedestal_required:
    title: {en: Bars required at each face, ru: Требуемая арматура у каждой грани}
    unit: mm^2
    evidence: derived
    formula: max(T_face / min(R_s, R_sc), least.A_s_min)
  F_wall:
    title: {en: Thrust of the column on the top of a wall, ru: Давление колонны на верх стенки стакана}
    unit: kN
    evidence: derived
    reason: The column bears on opposite walls a sixth of the depth from each end. Friction is left out.
    formula: max(abs(1.5 * M_y / h_socket + 1.25 * H_x), abs(1.5 * M_x / h_socket + 1.25 * H_y))
  A_s_socket_required:
    title: {en: Level bars required in the walls, ru: Требуемая горизонтальная арматура стенок}
    unit: mm^2
    evidence: derived
    formula: F_wall / R_s
  is_short:
    title: {en: Deflection may be left out, ru: Прогиб можно не учитывать}
    type: boolean
    clause: 8.1.2
    evidence: derived
    reason: The slenderness of a cantilever is then at most 14.
    formula: 2 * h_pedestal <= 14 * b_least / sqrt(12)

limits:
  bars_are_near_the_face:
    title: {en: The bars lie near the face, ru: Стержни расположены у грани}
    kind: working
    require: a_pedestal < b_least / 2
    guards: [T_face]
    refuse:
      en: "{a_pedestal} reaches the middle of the pedestal."
      ru: "{a_pedestal} доходит до середины подколонника."

checks:
  compression:
    title: {en: Compression of the concrete, ru: Сжатие бетона}
    evidence: derived
    require: max(N, 0) <= N_ult
  bars:
    title: {en: Upright bars, ru: Вертикальная арматура}
    evidence: derived
    require: A_s_pedestal_required <= A_s_pedestal
  socket_walls:
    title: {en: Level bars in the walls of the socket, ru: Горизонтальная арматура стенок стакана}
    evidence: derived
    required: given(h_socket) and F_wall > 0
    inapplicable:
      en: No pedestal has a socket, or the column does not press on its walls.
      ru: Подколонника со стаканом нет либо колонна не давит на его стенки.
    require: A_s_socket_required <= A_s_socket
  wall_bending:
    title: {en: Bending of the walls of the socket, ru: Изгиб стенок стакана}
    evidence: derived
    required: given(h_socket) and F_wall > 0
    inapplicable:
      en: No pedestal has a socket, or the column does not press on its walls.
      ru: Подколонника со стаканом нет либо колонна не давит на его стенки.
    cannot:
      en: The codes give no method for the wall that the column presses. Check its thickness and its bending in plan.
      ru: Для стенки, на которую давит колонна, методики в нормах нет. Проверьте её толщину и изгиб в плане.
  slender_or_sheared:
    title: {en: Deflection and stirrups, ru: Прогиб и поперечная арматура}
    clause: 8.1.33
    evidence: derived
    required: >-
      not is_short or max(abs(H_x), abs(H_y)) > 0.5 * R_bt * max(pedestal_x, pedestal_y) * (b_least - a_pedestal)
    inapplicable:
      en: There is no pedestal, or it is short and its concrete bears the shear.
      ru: Подколонника нет либо он короткий и поперечную силу воспринимает бетон.
    cannot:
      en: The pedestal is slender or needs stirrups. Check it with sp63.eccentric_compression and sp63.shear.
      ru: Подколонник гибкий либо требует хомутов. Проверьте его в sp63.eccentric_compression и sp63.shear.
