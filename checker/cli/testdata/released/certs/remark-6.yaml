format: 1
id: remark-6
kind: inequality
cites: Cloitre 2026, Remark 6
claim:
  variables:
    - {name: a, range: "(1, inf)"}
  formula: a/2 = (a - 1)/2 + 1/2
proof:
  cuts: []
