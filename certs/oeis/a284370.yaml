format: 2
id: a284370
kind: morphic-bound
cites: OEIS A284370
claim:
  defs:
    - w = word(0 -> 1, 1 -> 1001; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -3 < n*((3 + sqrt(3))/2) - a(n) < 4"
  error: n*((3 + sqrt(3))/2) - a(n)
  infimum: {value: (-3 - sqrt(3))/2}
  supremum: {value: 2 + sqrt(3)}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "(1 - 2*sqrt(3), 2)"}
    - {letter: 1, interval: "(-2*sqrt(3), 3 - sqrt(3))"}
