format: 1
id: theorem-37-decimal
kind: inequality
cites: Cloitre 2026, Theorem 37(b)
claim:
  variables: []
  formula: 1/sqrt(2) - 1/2 = (sqrt(2) - 1)/2 and abs((sqrt(2) - 1)/2 - 2071/10^4) < 5/10^5
proof:
  cuts: []
