format: 2
id: a285085
kind: morphic-bound
cites: OEIS A285085
claim:
  defs:
    - w = word(0 -> 10, 1 -> 011; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*((1 + sqrt(5))/2) - a(n) < 1"
  error: n*((1 + sqrt(5))/2) - a(n)
  infimum: {value: -1}
  supremum: {value: 1}
proof:
  power: 2
  depth: 0
  ratio: (7 - 3*sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(1 - sqrt(5), (3 - sqrt(5))/2)"}
    - {letter: 1, interval: "(-sqrt(5), 2 - sqrt(5))"}
