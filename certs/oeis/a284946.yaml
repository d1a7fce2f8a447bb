format: 2
id: a284946
kind: morphic-bound
cites: OEIS A284946
claim:
  defs:
    - w = word(0 -> 01, 1 -> 1110; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*(2 + sqrt(2)) - a(n) < 3"
  refuted: true
  at: [2]
  least: true
  error: n*(2 + sqrt(2)) - a(n)
  infimum: {value: sqrt(2), at: 1}
proof:
  power: 1
  depth: 2
