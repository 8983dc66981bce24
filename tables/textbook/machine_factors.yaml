format: 1
table: textbook.machine_factors
version: 1
title: {en: Working-condition factors under machines, ru: Коэффициенты условий работы оснований машин}
clause: '8.1'
number: '8.1'
evidence: printed
rows:
  machine: {title: {en: Machine, ru: Машина}, kind: exact}
columns:
  factor: {title: {en: Factor, ru: Коэффициент}, kind: exact}
