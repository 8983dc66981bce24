format: 1
table: sp22.limit_difference
version: 1
title: {en: Limit relative difference of settlements, ru: Предельная относительная разность осадок}
clause: appendix Д
evidence: unconfirmed
reason: Recalled, except for the cells that agree with a monitoring table at ar-net.ru/doc/read/73273/23.
advice:
  en: Give the limit directly, from the design brief.
  ru: Задайте предельное значение напрямую, по заданию на проектирование.
rows:
  building: {title: {en: Structure, ru: Сооружение}, kind: exact}
cells:
  - {at: {building: concrete_frame}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: concrete_frame_belted}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: steel_frame}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: steel_frame_belted}, evidence: unconfirmed, reason: ar-net.ru has 0.004; 0.005 is recalled.}
  - {at: {building: insensitive}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: panels}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: masonry}, evidence: corroborated, reason: Agrees with ar-net.ru.}
  - {at: {building: masonry_reinforced}, evidence: corroborated, reason: Agrees with ar-net.ru.}
