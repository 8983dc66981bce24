format: 1
topic: sp24.lateral_group_member
version: 2
title: {en: Pressure on the soil from one pile of a group, ru: Давление на грунт от одной сваи куста}
clause: В.7
uses: [sp24.lateral_pressure, sp24.free_length]

rows:
  points: {made_by: beam, title: {en: Sections along the pile, ru: Сечения по длине сваи}, kind: working}

inputs:
  H: {title: {en: Horizontal force on the head, ru: Горизонтальная сила на голове сваи}, unit: kN}
  M_applied: {title: {en: Moment applied to the head, ru: "Момент, приложенный к голове"}, unit: kN*m}
  psi_cap: {title: {en: Turn of a fixed head, ru: Поворот защемлённой головы}, unit: rad, default: 0}
  N_bending: {title: {en: Axial force, ru: Продольная сила}, unit: kN}
  head_is_fixed: {title: {en: The head cannot turn, ru: Голова закреплена от поворота}, type: boolean}
  tip_is_fixed: {title: {en: The tip is fixed in rock, ru: Нижний конец защемлён в скале}, type: boolean}
  is_driven: {title: {en: The pile is driven, ru: Свая забивная}, type: boolean}
  K_single: {per: layers, title: {en: K for a single pile, ru: K для одиночной сваи}, unit: kN/m^4, min: 0}

rules:
  K_z:
    per: layers
    title: {en: K of the stratum's springs, ru: Расчётный K слоя}
    clause: В.5
    unit: kN/m^4
    evidence: corroborated
    formula: alpha_group * K_single
  beam:
    title: {en: The pile as a beam on springs, ru: Свая как балка на упругом основании}
    evidence: derived
    solver: beam_on_springs.bend
    with:
      EI: EI
      width: b_p
      length: l_shaft
      free_length: l_0
      top: z_upper
      bottom: z_lower
      c_top: K_z * z_upper / gamma_cz
      c_bottom: K_z * z_lower / gamma_cz
      H: H
      M_head: M_applied
      turn: psi_cap
      N: N_bending
      head_fixed: head_is_fixed
      tip_fixed: tip_is_fixed
      probe: z_check
    over: {layers: layers, probes: sections, curve: points}
  worst:
    row_of: sections
    title: {en: Section with the least reserve, ru: Сечение с наименьшим запасом}
    kind: working
    formula: row_of_largest(sections, sigma_check / max(sigma_u, 1 Pa))
  sigma_worst:
    title: {en: Pressure on the soil in that section, ru: Давление на грунт в этом сечении}
    unit: kPa
    kind: working
    formula: worst.sigma_check
  sigma_u_worst:
    title: {en: Pressure that the soil can bear there, ru: Предельное давление на грунт в этом сечении}
    unit: kPa
    kind: working
    formula: worst.sigma_u
