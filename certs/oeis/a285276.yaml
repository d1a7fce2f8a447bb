format: 2
id: a285276
kind: morphic-bound
cites: OEIS A285276
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0111; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -2 < n*sqrt(2) - a(n) < 1"
  error: n*sqrt(2) - a(n)
  infimum: {value: -2}
  supremum: {value: 1}
proof:
  power: 2
  depth: 1
  ratio: 6 - 4*sqrt(2)
  invariant:
    - {letter: 0, interval: "(14 - 10*sqrt(2), 12 - 8*sqrt(2))"}
    - {letter: 1, interval: "(8 - 6*sqrt(2), 26 - 18*sqrt(2))"}
