format: 1
table: textbook.ground_motion
version: 1
title: {en: Ground motion by intensity, ru: Параметры интенсивности землетрясений}
clause: "7.1"
number: 7.1
evidence: derived
reason: Row 9 prints 211 and 21.1; each range starts where the last ends, so they are 241 and 24.1.
rows:
  intensity: {title: {en: Intensity, ru: "Сейсмичность, баллы"}, kind: exact, unit: "1"}
columns:
  value:
    title: {en: "Acceleration, velocity, pendulum travel", ru: "Ускорение, скорость, смещение маятника"}
    kind: exact
    units: {a_min: cm/s^2, a_max: cm/s^2, v_min: cm/s, v_max: cm/s, x_min: mm, x_max: mm}
