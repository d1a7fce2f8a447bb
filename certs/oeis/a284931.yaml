format: 2
id: a284931
kind: morphic-bound
cites: OEIS A284931
claim:
  defs:
    - w = word(0 -> 01, 1 -> 1011; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*sqrt(2) - a(n) < 1"
  error: n*sqrt(2) - a(n)
  infimum: {value: -1}
  supremum: {value: -1 + sqrt(2)}
proof:
  power: 1
  depth: 1
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(6 - 4*sqrt(2), -2 + 2*sqrt(2))"}
    - {letter: 1, interval: "(4 - 3*sqrt(2), 2 - sqrt(2))"}
