format: 1
id: remark-13-orders
kind: inequality
cites: Cloitre 2026, Remark 13, the printed orders
claim:
  variables: []
  formula: all(s, 1, 6, s^2 + 1 = nth(s, 2, 5, 10, 17, 26, 37))
proof:
  cuts: []
