format: 2
id: a285033
kind: morphic-bound
cites: OEIS A285033
claim:
  defs:
    - w = word(0 -> 10, 1 -> 001; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*(1 + sqrt(2)) - a(n) < 2"
  error: n*(1 + sqrt(2)) - a(n)
  infimum: {value: (-3 + sqrt(2))/2}
  supremum: {value: (1 + 2*sqrt(2))/2}
proof:
  power: 2
  depth: 1
  ratio: 3 - 2*sqrt(2)
  invariant:
    - {letter: 0, interval: "((7 - 5*sqrt(2))/2, 1/2)"}
    - {letter: 1, interval: "((1 - sqrt(2))/2, (9 - 6*sqrt(2))/2)"}
