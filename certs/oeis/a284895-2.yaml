format: 2
id: a284895-2
kind: morphic-bound
cites: OEIS A284895
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0111; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -2 < n*sqrt(2) - a(n) < 0"
  error: n*sqrt(2) - a(n)
  infimum: {value: -2}
  supremum: {value: 0}
proof:
  power: 1
  depth: 1
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(4 - 3*sqrt(2), 2 - sqrt(2))"}
    - {letter: 1, interval: "(2 - 2*sqrt(2), 6 - 4*sqrt(2))"}
