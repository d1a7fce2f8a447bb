format: 2
id: a285302
kind: morphic-bound
cites: OEIS A285302
claim:
  defs:
    - w = word(0 -> 10, 1 -> 1000; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -2 < n*((3 + sqrt(3))/3) - a(n) < 2"
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: (-3 - sqrt(3))/3}
  supremum: {value: (3 + sqrt(3))/3}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "(2 - 2*sqrt(3), (6 - 2*sqrt(3))/3)"}
    - {letter: 1, interval: "((3 - 5*sqrt(3))/3, (9 - 5*sqrt(3))/3)"}
