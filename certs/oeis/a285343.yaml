format: 2
id: a285343
kind: morphic-bound
cites: OEIS A285343
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1011; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*sqrt(2) - a(n) < 1"
  error: n*sqrt(2) - a(n)
  infimum: {value: -1}
  supremum: {value: 1}
proof:
  power: 1
  depth: 0
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(2 - 2*sqrt(2), 2 - sqrt(2))"}
    - {letter: 1, interval: "(1 - 2*sqrt(2), 3 - 2*sqrt(2))"}
