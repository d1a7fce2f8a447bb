format: 2
id: a284655
kind: morphic-bound
cites: OEIS A284655
claim:
  defs:
    - w = word(0 -> 1, 1 -> 0110; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*sqrt(3) - a(n) < 2"
  error: n*sqrt(3) - a(n)
  infimum: {value: -1}
  supremum: {value: sqrt(3)}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "(14 - 8*sqrt(3), -2 + 2*sqrt(3))"}
    - {letter: 1, interval: "(10 - 6*sqrt(3), 8 - 4*sqrt(3))"}
