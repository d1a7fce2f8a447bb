format: 2
id: a284507
kind: morphic-bound
cites: OEIS A284507
claim:
  defs:
    - w = word(0 -> 1, 1 -> 1100; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -2 < n*sqrt(3) - a(n) < 4"
  error: n*sqrt(3) - a(n)
  infimum: {value: (-3 - sqrt(3))/3}
  supremum: {value: (6 + 2*sqrt(3))/3}
proof:
  power: 1
  depth: 0
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((6 - 7*sqrt(3))/3, (9 - sqrt(3))/3)"}
    - {letter: 1, interval: "((3 - 7*sqrt(3))/3, (12 - 4*sqrt(3))/3)"}
