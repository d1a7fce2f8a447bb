format: 2
id: a285275
kind: morphic-bound
cites: OEIS A285275
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0111; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 0 < n*(2 + sqrt(2)) - a(n) < 6"
  error: n*(2 + sqrt(2)) - a(n)
  infimum: {value: 0}
  supremum: {value: 3 + 2*sqrt(2)}
proof:
  power: 2
  depth: 0
  ratio: 6 - 4*sqrt(2)
  invariant:
    - {letter: 0, interval: "(-2 - 2*sqrt(2), 1)"}
    - {letter: 1, interval: "(-1 - 2*sqrt(2), 2 + sqrt(2))"}
