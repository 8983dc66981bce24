format: 1
edition: sp22-2011
family: sp22
document: {en: SP 22.13330.2011, ru: СП 22.13330.2011}
superseded_by: sp22-2016
notice:
  en: No text of SP 22.13330 was at hand; its clause, table and formula numbers are not confirmed.
  ru: Текста СП 22.13330 не было; номера его пунктов, таблиц и формул не подтверждены.
