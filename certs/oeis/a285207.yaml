format: 2
id: a285207
kind: morphic-bound
cites: OEIS A285207
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0100; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: 0 < n*(1 + sqrt(3)) - a(n) < 3"
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: (-3 + 2*sqrt(3))/3}
  supremum: {value: (3 + 2*sqrt(3))/3}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((18 - 10*sqrt(3))/3, (12 - 4*sqrt(3))/3)"}
    - {letter: 1, interval: "((6 - 4*sqrt(3))/3, (30 - 16*sqrt(3))/3)"}
