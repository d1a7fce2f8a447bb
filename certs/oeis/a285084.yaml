format: 2
id: a285084
kind: morphic-bound
cites: OEIS A285084
claim:
  defs:
    - w = word(0 -> 10, 1 -> 011; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 0 < n*((3 + sqrt(5))/2) - a(n) < (3 + sqrt(5))/2"
  error: n*((3 + sqrt(5))/2) - a(n)
  infimum: {value: 0}
  supremum: {value: (3 + sqrt(5))/2}
proof:
  power: 2
  depth: 1
  ratio: (7 - 3*sqrt(5))/2
  invariant:
    - {letter: 0, interval: "((11 - 5*sqrt(5))/2, 7 - 3*sqrt(5))"}
    - {letter: 1, interval: "(9 - 4*sqrt(5), 5 - 2*sqrt(5))"}
