format: 1
edition: sp24-2021
extends: sp24-2011
document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
partial: true
notice:
  en: No text of SP 24.13330.2021 was at hand; its changes are taken from public programs written for it.
  ru: Текста СП 24.13330.2021 не было; изменения взяты из открытых программ, написанных по нему.
