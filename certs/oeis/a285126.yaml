format: 2
id: a285126
kind: morphic-bound
cites: OEIS A285126
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0000; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 0 < n*((7 + sqrt(17))/8) - a(n) < 1"
  refuted: true
  at: [3]
  least: true
  error: n*((7 + sqrt(17))/8) - a(n)
  infimum: {value: (-1 + sqrt(17))/8, at: 1}
proof:
  power: 2
  depth: 1
  ratio: (9 - sqrt(17))/2
  invariant:
    - {letter: 0, interval: "[0, inf)"}
    - {letter: 1, interval: "[(-39 + 15*sqrt(17))/8, inf)"}
