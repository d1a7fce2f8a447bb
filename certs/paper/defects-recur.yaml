format: 2
id: defects-recur
kind: automata
cites: Cloitre 2026, Theorem 40, minimality
claim:
  defs:
    - a(n) = floor(n/sqrt(2) + 2*(sqrt(2) - 1))
    - Defect(n) = a(a(n) + a(n - 1)) != n
  formula: "forall m >= 2: exists R >= 1: forall j >= 0: exists k >= j: k <= j + R and (forall n >= 2: n <= m implies (Defect(n) iff Defect(n + k)))"
proof:
  slope: sqrt(2)/2
