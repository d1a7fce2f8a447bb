format: 2
id: a284853
kind: morphic-bound
cites: OEIS A284853
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0100; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -2 < n*(1 + sqrt(3)) - a(n) < 4"
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: (-3 - sqrt(3))/3}
  supremum: {value: (6 + 2*sqrt(3))/3}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((3 - 7*sqrt(3))/3, (15 - 7*sqrt(3))/3)"}
    - {letter: 1, interval: "((12 - 10*sqrt(3))/3, (12 - 4*sqrt(3))/3)"}
