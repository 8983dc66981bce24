format: 1
table: sp24.installation_factors
version: 1
clause: 7.2.4
evidence: corroborated
reason: Two public programs agree that rows 1 to 3 are unchanged.
cells:
  - at: {row: 4a_coarse|4a_fine|4a_silty|4b_sandy_loam|4b_loam|4b_clay|4c|5a|5b|6a|6b|6c|7a|7b|7c|7d}
    evidence: unconfirmed
    reason: Seen unchanged only in a program for TCVN 10304:2025, which follows this edition.
