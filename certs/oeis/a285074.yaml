format: 2
id: a285074
kind: morphic-bound
cites: OEIS A285074
claim:
  defs:
    - w = word(0 -> 10, 1 -> 010; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((2 + sqrt(2))/2) - a(n) < 1"
  error: n*((2 + sqrt(2))/2) - a(n)
  infimum: {value: (-2 + sqrt(2))/2}
  supremum: {value: sqrt(2)/2, at: 1}
proof:
  power: 2
  depth: 0
  ratio: 3 - 2*sqrt(2)
  invariant:
    - {letter: 0, interval: "((-2 - sqrt(2))/2, -sqrt(2)/2)"}
    - {letter: 1, interval: "(-sqrt(2)/2, 0]"}
