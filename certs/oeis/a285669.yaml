format: 2
id: a285669
kind: morphic-bound
cites: OEIS A285669
claim:
  defs:
    - w = word(0 -> 11, 1 -> 1101; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((5 + sqrt(17))/2) - a(n) < 4"
  error: n*((5 + sqrt(17))/2) - a(n)
  infimum: {value: (-7 + sqrt(17))/16}
  supremum: {value: (29 + 5*sqrt(17))/16}
proof:
  power: 1
  depth: 1
  ratio: (3 - sqrt(17))/2
  invariant:
    - {letter: 0, interval: "((57 - 15*sqrt(17))/16, (37 - 3*sqrt(17))/16)"}
    - {letter: 1, interval: "((25 - 15*sqrt(17))/16, (61 - 11*sqrt(17))/16)"}
