format: 2
id: a284753
kind: morphic-bound
cites: OEIS A284753
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0001; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -2 < n*(1 + sqrt(3)) - a(n) < 3"
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: -2}
  supremum: {value: 1 + sqrt(3)}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "(-1 - sqrt(3), 3 - sqrt(3))"}
    - {letter: 1, interval: "(2 - 2*sqrt(3), 2)"}
