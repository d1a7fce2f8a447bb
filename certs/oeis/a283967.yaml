format: 2
id: a283967
kind: morphic-bound
cites: OEIS A283967
claim:
  defs:
    - w = word(0 -> 1, 1 -> 10101; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((7 + sqrt(17))/4) - a(n) < 3"
  error: n*((7 + sqrt(17))/4) - a(n)
  infimum: {value: -1/2}
  supremum: {value: (5 + sqrt(17))/4}
proof:
  power: 1
  depth: 1
  ratio: (3 - sqrt(17))/2
  invariant:
    - {letter: 0, interval: "((9 - 3*sqrt(17))/4, (7 - sqrt(17))/4)"}
    - {letter: 1, interval: "((5 - 3*sqrt(17))/4, (13 - 3*sqrt(17))/4)"}
