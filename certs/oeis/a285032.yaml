format: 2
id: a285032
kind: morphic-bound
cites: OEIS A285032
claim:
  defs:
    - w = word(0 -> 10, 1 -> 001; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((2 + sqrt(2))/2) - a(n) < 2"
  error: n*((2 + sqrt(2))/2) - a(n)
  infimum: {value: (-4 + sqrt(2))/4}
  supremum: {value: (2 + 3*sqrt(2))/4}
proof:
  power: 2
  depth: 0
  ratio: 3 - 2*sqrt(2)
  invariant:
    - {letter: 0, interval: "((-4 - 3*sqrt(2))/4, (2 - sqrt(2))/4)"}
    - {letter: 1, interval: "(-3*sqrt(2)/4, (2 + sqrt(2))/4)"}
