format: 2
id: a285081
kind: morphic-bound
cites: OEIS A285081
claim:
  defs:
    - w = word(0 -> 10, 1 -> 011; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 0 < n*((3 + sqrt(5))/2) - a(n) < (3 + sqrt(5))/2"
  error: n*((3 + sqrt(5))/2) - a(n)
  infimum: {value: 0}
  supremum: {value: (3 + sqrt(5))/2}
proof:
  power: 2
  depth: 0
  ratio: (7 - 3*sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(-1 - sqrt(5), (1 - sqrt(5))/2)"}
    - {letter: 1, interval: "(-sqrt(5), 1)"}
