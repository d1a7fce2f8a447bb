format: 2
id: a285078
kind: morphic-bound
cites: OEIS A285078
claim:
  defs:
    - w = word(0 -> 10, 1 -> 010; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 + sqrt(2) < n*(1 + sqrt(2)) - a(n) < sqrt(2)"
  refuted: true
  at: [1]
  least: true
  error: n*(1 + sqrt(2)) - a(n)
  infimum: {value: -1 + sqrt(2)}
  supremum: {value: sqrt(2), at: 1}
proof:
  power: 2
  depth: 0
  ratio: 3 - 2*sqrt(2)
  invariant:
    - {letter: 0, interval: "(-sqrt(2), 0]"}
    - {letter: 1, interval: "(-1 - sqrt(2), -sqrt(2))"}
