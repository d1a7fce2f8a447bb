format: 2
id: a284752
kind: morphic-bound
cites: OEIS A284752
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0001; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/3) - a(n) < 3"
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: -1}
  supremum: {value: (3 + 2*sqrt(3))/3}
proof:
  power: 1
  depth: 0
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((-3 - 2*sqrt(3))/3, 1)"}
    - {letter: 1, interval: "(-2*sqrt(3)/3, (3 + sqrt(3))/3)"}
