format: 1
table: textbook.seismic_wall_spacing
version: 1
title: {en: Greatest spacing of masonry walls, ru: Предельные расстояния между стенами}
clause: "7.5"
number: 7.5
evidence: printed
unit: m
rows:
  masonry: {title: {en: Category of masonry, ru: Категория кладки}, kind: exact}
columns:
  intensity: {title: {en: Intensity, ru: "Сейсмичность, баллы"}, kind: exact, unit: "1"}
