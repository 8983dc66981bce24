# Version and checksum of each topic and table. `pilecode seal` writes this file.
format: 1
rules sp20.combinations: [1, "76e4d3aa900bf22e"]
rules sp20.criteria: [1, "06c6c7e76d18a9bd"]
rules sp20.foundation_combinations: [1, "5a36997948ffff5b"]
rules sp20.load_cases: [1, "5ba125a4a8bdcd08"]
rules sp20.load_directions: [1, "35e5a786f01d7374"]
table sp20.weight_factor: [1, "5fc518dd782039b0"]
