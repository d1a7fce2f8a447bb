format: 2
id: a285209
kind: morphic-bound
cites: OEIS A285209
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0100; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/3) - a(n) < 1"
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: -2/3}
  supremum: {value: (1 + sqrt(3))/3}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((10 - 6*sqrt(3))/3, (16 - 8*sqrt(3))/3)"}
    - {letter: 1, interval: "((22 - 12*sqrt(3))/3, (10 - 4*sqrt(3))/3)"}
