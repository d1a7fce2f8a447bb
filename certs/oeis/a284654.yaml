format: 2
id: a284654
kind: morphic-bound
cites: OEIS A284654
claim:
  defs:
    - w = word(0 -> 1, 1 -> 0110; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/2) - a(n) < 3"
  error: n*((3 + sqrt(3))/2) - a(n)
  infimum: {value: -1}
  supremum: {value: (3 + sqrt(3))/2}
proof:
  power: 2
  depth: 0
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "(-2 - sqrt(3), (1 - sqrt(3))/2)"}
    - {letter: 1, interval: "(-1 - sqrt(3), 1)"}
