format: 1
edition: sp24-2011
family: sp24
document: {en: SP 24.13330.2011, ru: СП 24.13330.2011}
superseded_by: sp24-2021
