format: 1
id: full-range-r9
kind: counterexample
cites: Cloitre 2026, the full-range classification
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(9) + sqrt(9)/2))
  formula: a(sum(j, 0, 8, a(n - j))) = n
  from: 1
  at: 4
  least: true
proof:
  parts:
    - {from: 1, to: 3}
