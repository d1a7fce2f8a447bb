format: 2
id: a284852
kind: morphic-bound
cites: OEIS A284852
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0100; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -2 < n*((3 + sqrt(3))/3) - a(n) < 2"
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: (-2 - sqrt(3))/3}
  supremum: {value: (4 + sqrt(3))/3}
proof:
  power: 1
  depth: 0
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((-2 - 3*sqrt(3))/3, (4 - sqrt(3))/3)"}
    - {letter: 1, interval: "((1 - 3*sqrt(3))/3, 4/3)"}
