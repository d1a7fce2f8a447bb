format: 2
id: a086398
kind: morphic-bound
cites: OEIS A086398
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1000; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*(1 + sqrt(3)) - a(n) < 4"
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: -1}
  supremum: {value: 2 + sqrt(3)}
proof:
  power: 1
  depth: 0
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "(-2*sqrt(3), 2)"}
    - {letter: 1, interval: "(-1 - 2*sqrt(3), 2 - sqrt(3))"}
