format: 2
id: a285374
kind: morphic-bound
cites: OEIS A285374
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1110; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -4 < n*sqrt(2) - a(n) < 1"
  refuted: true
  at: [2]
  least: true
  error: n*sqrt(2) - a(n)
  supremum: {value: -4 + sqrt(2), at: 1}
proof:
  power: 1
  depth: 2
