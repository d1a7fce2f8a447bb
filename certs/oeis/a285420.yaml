format: 2
id: a285420
kind: morphic-bound
cites: OEIS A285420
claim:
  defs:
    - w = word(0 -> 11, 1 -> 011; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -2 < n*((1 + sqrt(3))/2) - a(n) < 2"
  error: n*((1 + sqrt(3))/2) - a(n)
  infimum: {value: (-9 + sqrt(3))/6}
  supremum: {value: 2*sqrt(3)/3}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((18 - 10*sqrt(3))/3, 2*sqrt(3)/3)"}
    - {letter: 1, interval: "((6 - 4*sqrt(3))/3, (15 - 7*sqrt(3))/3)"}
