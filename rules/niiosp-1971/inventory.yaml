# Every numbered formula and table of the document. `pilecode coverage` reports on these.
format: 1
formulas: [
  # The numbers run through the whole document.
  "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "18", "19",
  "20", "21", "22", "23", "24", "25", "26",
  "27", "28", "29", "30", "31", "32", "33", "34",
  # (42a) stands after (45). The (4a) cited with (36) and (41) has no formula and probably means it.
  "35", "36", "37", "38", "39", "40", "41", "42", "43", "44", "45", "42a", "46", "47", "48", "49", "50", "51",
  "52",
  # Appendix. The number of (54) is lost.
  "53", "54", "55",
]
tables: [
  # The captions of tables 2, 3, 7, 10 and 11 are lost or damaged.
  "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17",
]
