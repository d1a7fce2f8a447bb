format: 2
id: a285206
kind: morphic-bound
cites: OEIS A285206
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0100; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/3) - a(n) < 1"
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: -2/3}
  supremum: {value: (1 + sqrt(3))/3}
proof:
  power: 2
  depth: 0
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((-2 - 2*sqrt(3))/3, (1 - sqrt(3))/3)"}
    - {letter: 1, interval: "((1 - 2*sqrt(3))/3, 1/3)"}
