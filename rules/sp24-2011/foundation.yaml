format: 1
calculation: sp24.foundation
version: 1
title: {en: A cap on piles under all its combinations, ru: Свайный фундамент при всех сочетаниях нагрузок}
about:
  en: >-
    The column's loads in `combinations` are shared among the `piles`. The piles get every check of sp24.pile; the group
    and the cap get their own. A value inside a step is given under the step's name, as `capacity.R`.
  ru: >-
    Нагрузки от колонны из `combinations` распределяются между сваями `piles`. Сваи проходят все проверки sp24.pile,
    куст и ростверк — свои. Величину внутри шага задают с именем шага, например `capacity.R`.
clause: 7.1.1
uses: [sp24.pile_capacity, sp24.pile_heave, sp24.pile_earthquake, sp24.pile_material, sp24.foundation_cap,
       sp24.foundation_settlement, sp24.foundation_scope]
results:
  - {name: l}
  - {name: V}
  - {name: N_max}
  - {name: N_min}
  - {name: s_group, when: kind == service and forces.is_pressed, optional: true}
shows: [size.V]

rules:
  fixity:
    per: for_strength
    replaces: true
    title: {en: Fixity of the head that the joint gives, ru: "Закрепление головы сваи, обеспечиваемое сопряжением"}
    options:
      high_cap_or_lone: {en: high cap or lone pile, ru: высокий ростверк или отдельно стоящая свая}
      fixed_in_low_cap: {en: fixed in a low cap, ru: жёсткая заделка в низкий ростверк}
    kind: working
    formula: cap_joint.fixity
  l: {title: {en: Length of a pile, ru: Длина сваи}, unit: m, kind: working, formula: l_longest}
  V:
    title: {en: Volume of piles and cap, ru: Объём свай и ростверка}
    unit: m^3
    kind: working
    formula: size.V
  beyond:
    title: {en: Site and building, ru: Площадка и сооружение}
    kind: working
    call: sp24.foundation_beyond
    adopt: true
    except: [s, i]
    with: {is_driven: is_driven or pile_type == screw}
    checks: {settlement_difference: false, tilt: false}

limits:
  no_increase_for_edge_piles:
    title: {en: No increase for edge piles is claimed, ru: Повышение для крайних свай не применяется}
    kind: working
    require: not wind_or_crane and not given(piles_in_row)
    guards: [cap_position]
    refuse:
      en: >-
        `wind_or_crane` and `piles_in_row` raise the load of edge piles only, and here the most loaded pile answers for
        all. Check an edge pile with sp24.pile.
      ru: >-
        `wind_or_crane` и `piles_in_row` повышают нагрузку лишь на крайние сваи, а здесь за все отвечает самая
        нагруженная. Крайнюю сваю проверьте в sp24.pile.
