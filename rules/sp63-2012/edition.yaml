format: 1
edition: sp63-2012
family: sp63
document: {en: SP 63.13330.2012, ru: СП 63.13330.2012}
superseded_by: sp63-2018
