format: 1
topic: sp24.pile_heave
version: 1
title: {en: A pile in ground that swells or freezes, ru: Свая в набухающем или пучинистом грунте}
clause: "10.3"
uses: [sp24.pile_duty]
shows: [heaving.N_body_min]

rows:
  while_swelling:
    per: combinations
    title: {en: Checked for heave in swelling soil, ru: Проверка на подъём при набухании}
    evidence: derived
    where: has_swelling and is_permanent
  while_freezing:
    per: combinations
    title: {en: Checked for frost heave, ru: Проверка на морозное пучение}
    clause: appendix Ж
    evidence: derived
    where: has_frost_heave and (kind == ultimate or is_permanent)
  heaved:
    per: combinations
    title: {en: Rising soil pulls the shaft, ru: Поднимающийся грунт растягивает ствол}
    kind: working
    where: has_swelling or has_frost_heave

rules:
  swelling_heave:
    per: while_swelling
    title: {en: Heave in swelling soil, ru: Подъём при набухании}
    kind: working
    by: family
    call:
      driven: sp24.driven_pile_in_swelling_soil
      bored: sp24.bored_pile_in_swelling_soil
      end_bearing: sp24.swelling_anchorage
      screw: sp24.swelling_anchorage
    once: true
    adopt: true
    same: [steel_tube, gamma_n]
    except: [N]
    with: {N_II: forces.N_holding, N_uplift: forces.N_uplift, cap: cap_position}
    only_if: {N_uplift: forces.is_pulled}
    checks:
      all: {inapplicable: {en: Swelling soil is not stated., ru: Набухание грунта не задано.}}
      bearing: false
      uplift:
        required: when
        inapplicable:
          en: Permanent loads pull no pile in swelling soil.
          ru: Постоянные нагрузки не выдёргивают сваю в набухающем грунте.
      # Either the pile is held down, or its heave is within a limit.
      held_down:
        required: when
        inapplicable: &other
          en: There is no swelling soil, or the other check of heave is the one that applies.
          ru: Набухающего грунта нет либо выполняется другая проверка на подъём.
      heave: {required: given(h_sw_u) or not passes_through, inapplicable: *other}
  frost_heave:
    per: while_freezing
    title: {en: Frost heave, ru: Морозное пучение}
    kind: working
    call: sp24.frost_heave
    once: true
    adopt: true
    except: [M_t]
    with: {N_permanent: forces.N_holding, N_uplift: forces.N_uplift}
    checks:
      all: {inapplicable: {en: Frost heave is not stated., ru: Морозное пучение не задано.}}
  N_permanent_min:
    title: {en: Least force on a head under permanent loads, ru: Наименьшая сила в голове от постоянных нагрузок}
    unit: kN
    kind: working
    formula: smallest(combinations, N_min, kind == permanent)
  N_heaved:
    per: heaved
    title: {en: Force on the head while the soil rises, ru: Сила в голове при подъёме грунта}
    unit: kN
    clause: "10.5"
    evidence: derived
    reason: The soil may rise while only the permanent loads act.
    cases:
      - {when: kind == ultimate and not lacks_permanent, formula: "min(N_min, N_permanent_min)"}
      - {when: otherwise, formula: N_min}
  heaving:
    per: heaved
    title: {en: Force in the shaft as the soil rises, ru: Усилие в стволе при подъёме грунта}
    kind: working
    call: sp24.ground_forces
    adopt: true
    except: [P_n, P_sl]
    with:
      N_min: N_heaved
      F_sw: swelling_heave.F_sw
      F_fh: frost_heave.tau_fh * frost_heave.A_fh
      in_earthquake: kind == seismic
    only_if: {F_sw: has_swelling, F_fh: has_frost_heave}
  N_body_min:
    per: combinations
    title: {en: Least force in the shaft, ru: Наименьшее усилие в стволе}
    unit: kN
    kind: working
    cases:
      - {when: has_swelling or has_frost_heave, formula: "sum(heaved, heaving.N_body_min)"}
      - {when: otherwise, formula: N_min}

checks:
  heave_of_group:
    title: {en: Heave of a group in swelling soil, ru: Подъём куста свай в набухающем грунте}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "10.7"
    evidence: printed
    required: has_swelling and n > 1 and any(while_swelling, not swelling_heave.passes_through)
    inapplicable:
      en: There is no swelling soil, the pile is alone, or the piles pass through that soil.
      ru: Набухающего грунта нет, свая одиночная либо сваи прорезают набухающую толщу.
    cannot:
      en: The heave found is that of one pile. The code asks for the piles' mutual influence, and gives no method.
      ru: Найден подъём одиночной сваи. Нормы требуют учесть взаимное влияние свай, но метода не приводят.
