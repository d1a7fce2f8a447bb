format: 2
id: a283964
kind: morphic-bound
cites: OEIS A283964
claim:
  defs:
    - w = word(0 -> 1, 1 -> 1010; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/2) - a(n) < 2"
  error: n*((3 + sqrt(3))/2) - a(n)
  infimum: {value: (-3 - sqrt(3))/6}
  supremum: {value: (3 + sqrt(3))/3}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((6 - 5*sqrt(3))/3, (6 - 2*sqrt(3))/3)"}
    - {letter: 1, interval: "((3 - 5*sqrt(3))/3, (9 - 5*sqrt(3))/3)"}
