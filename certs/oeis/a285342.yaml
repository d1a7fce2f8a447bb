format: 2
id: a285342
kind: morphic-bound
cites: OEIS A285342
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1011; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 0 < n*(2 + sqrt(2)) - a(n) < 4"
  error: n*(2 + sqrt(2)) - a(n)
  infimum: {value: 0}
  supremum: {value: 2 + sqrt(2)}
proof:
  power: 1
  depth: 1
  ratio: 2 - sqrt(2)
  invariant:
    - {letter: 0, interval: "(2 - 2*sqrt(2), 4 - 2*sqrt(2))"}
    - {letter: 1, interval: "(4 - 3*sqrt(2), 4 - sqrt(2))"}
