format: 2
id: a284930
kind: morphic-bound
cites: OEIS A284930
claim:
  defs:
    - w = word(0 -> 01, 1 -> 1011; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 1 < n*(2 + sqrt(2)) - a(n) < 4"
  error: n*(2 + sqrt(2)) - a(n)
  infimum: {value: sqrt(2)}
  supremum: {value: 2 + sqrt(2)}
proof:
  power: 1
  depth: 0
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(-2 - sqrt(2), -sqrt(2))"}
    - {letter: 1, interval: "(-1 - sqrt(2), 1)"}
