format: 1
table: textbook.site_intensity
version: 1
title: {en: Seismicity of a site, ru: Сейсмичность строительной площадки}
clause: "7.1"
number: 7.3
evidence: printed
advice:
  en: The book prints "> 9" here, which is beyond its methods. Improve the soil or choose another site.
  ru: В пособии здесь «> 9», что вне области его методов. Улучшите грунты или выберите другую площадку.
rows:
  category: {title: {en: Soil category, ru: Категория грунта}, kind: exact}
columns:
  intensity: {title: {en: Intensity, ru: "Сейсмичность, баллы"}, kind: exact, unit: "1"}
