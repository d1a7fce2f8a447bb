format: 2
id: a285360
kind: morphic-bound
cites: OEIS A285360
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1101; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: 0 < n*sqrt(2) - a(n) < 2"
  error: n*sqrt(2) - a(n)
  infimum: {value: 0}
  supremum: {value: sqrt(2)}
proof:
  power: 1
  depth: 0
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(3 - 2*sqrt(2), 1)"}
    - {letter: 1, interval: "(2 - 2*sqrt(2), 2 - sqrt(2))"}
