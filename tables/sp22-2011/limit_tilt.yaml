format: 1
table: sp22.limit_tilt
version: 1
title: {en: Limit tilt, ru: Предельный крен}
clause: appendix Д
evidence: unconfirmed
reason: Recalled, except for the cells that agree with a monitoring table at ar-net.ru/doc/read/73273/23.
advice:
  en: Give the limit directly, from the design brief.
  ru: Задайте предельное значение напрямую, по заданию на проектирование.
rows:
  building: {title: {en: Structure, ru: Сооружение}, kind: exact}
