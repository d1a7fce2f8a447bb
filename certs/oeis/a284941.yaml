format: 2
id: a284941
kind: morphic-bound
cites: OEIS A284941
claim:
  defs:
    - w = word(0 -> 01, 1 -> 1101; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*sqrt(2) - a(n) < 2"
  error: n*sqrt(2) - a(n)
  infimum: {value: -2 + sqrt(2), at: 1}
  supremum: {value: sqrt(2)}
proof:
  power: 1
  depth: 1
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(2 - sqrt(2), sqrt(2))"}
    - {letter: 1, interval: "[0, 4 - 2*sqrt(2))"}
