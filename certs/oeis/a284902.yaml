format: 2
id: a284902
kind: morphic-bound
cites: OEIS A284902
claim:
  defs:
    - w = word(0 -> 01, 1 -> 1000; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -3 < n*((3 + sqrt(3))/3) - a(n) < 3"
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: (-4 - 2*sqrt(3))/3}
  supremum: {value: (5 + 2*sqrt(3))/3}
proof:
  power: 1
  depth: 0
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((-4 - 4*sqrt(3))/3, 5/3)"}
    - {letter: 1, interval: "((-1 - 4*sqrt(3))/3, (5 + sqrt(3))/3)"}
