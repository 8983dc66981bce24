format: 1
table: sp63.normative_steel_strength
version: 1
evidence: corroborated
reason: As in github.com/rumata-ap/structural-materials, written for this edition.
cells:
  - {at: {steel: Bp1200}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
  - {at: {steel: Bp1300}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
  - {at: {steel: Bp1400}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
  - {at: {steel: Bp1500}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
  - {at: {steel: Bp1600}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
  - {at: {steel: K1600}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
  - {at: {steel: K1700}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has this class.}
