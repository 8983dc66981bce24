format: 1
table: sp22.limit_settlement
version: 1
title: {en: Limit settlement, ru: Предельная осадка}
clause: appendix Д
evidence: unconfirmed
reason: Recalled, except for the cells that agree with a monitoring table at ar-net.ru/doc/read/73273/23.
advice:
  en: Give the limit directly, from the design brief.
  ru: Задайте предельное значение напрямую, по заданию на проектирование.
rows:
  building: {title: {en: Structure, ru: Сооружение}, kind: exact}
unit: cm
columns:
  method: {kind: exact}
cells:
  - {at: {building: concrete_frame, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: concrete_frame_belted, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: steel_frame, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: steel_frame_belted, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: insensitive, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: panels, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: masonry, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: masonry_reinforced, method: sp22}, evidence: corroborated, reason: Agrees with ar-net.ru.}
