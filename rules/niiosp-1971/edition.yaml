format: 1
edition: niiosp-1971
family: niiosp
document: {en: NIIOSP recommendations (1971), ru: Рекомендации НИИОСП (1971)}
notice:
  en: These are recommendations of 1971, not a code in force.
  ru: Это рекомендации 1971 года, а не действующие нормы.
