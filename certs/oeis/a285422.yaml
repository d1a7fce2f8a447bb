format: 2
id: a285422
kind: morphic-bound
cites: OEIS A285422
claim:
  defs:
    - w = word(0 -> 11, 1 -> 011; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*(2 + sqrt(3)) - a(n) < 5"
  error: n*(2 + sqrt(3)) - a(n)
  infimum: {value: (-3 + sqrt(3))/3}
  supremum: {value: (6 + 4*sqrt(3))/3}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "(-2*sqrt(3)/3, (18 - 8*sqrt(3))/3)"}
    - {letter: 1, interval: "((12 - 8*sqrt(3))/3, (12 - 2*sqrt(3))/3)"}
