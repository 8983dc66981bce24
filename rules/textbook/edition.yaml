format: 1
edition: textbook
family: textbook
document: {en: Textbook on special ground conditions, ru: Учебное пособие по особым грунтовым условиям}
notice:
  en: The method is a textbook's, not that of a code in force.
  ru: Методика взята из учебного пособия, а не из действующих норм.
