format: 2
id: a026367
kind: morphic-bound
cites: OEIS A026367
claim:
  defs:
    - w = word(0 -> 11, 1 -> 110; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*((1 + sqrt(3))/2) - a(n) < 2"
  error: n*((1 + sqrt(3))/2) - a(n)
  infimum: {value: (-3 - sqrt(3))/6}
  supremum: {value: (3 + sqrt(3))/3}
proof:
  power: 1
  depth: 0
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((9 - 7*sqrt(3))/6, (9 - sqrt(3))/6)"}
    - {letter: 1, interval: "((3 - 7*sqrt(3))/6, (6 - 2*sqrt(3))/3)"}
