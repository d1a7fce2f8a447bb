format: 2
id: a285375
kind: morphic-bound
cites: OEIS A285375
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1110; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: 0 < n*sqrt(2) - a(n) < 3"
  error: n*sqrt(2) - a(n)
  infimum: {value: -1 + sqrt(2), at: 1}
  supremum: {value: 1 + sqrt(2)}
proof:
  power: 1
  depth: 0
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(2 - sqrt(2), 2)"}
    - {letter: 1, interval: "(1 - sqrt(2), 3 - sqrt(2))"}
