format: 2
id: a285137
kind: morphic-bound
cites: OEIS A285137
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0001; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/3) - a(n) < 1"
  refuted: true
  at: [3]
  least: true
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: (-5 - sqrt(3))/3}
  supremum: {value: (4 + 3*sqrt(3))/3}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((4 - 4*sqrt(3))/3, (16 - 6*sqrt(3))/3)"}
    - {letter: 1, interval: "((16 - 10*sqrt(3))/3, (10 - 2*sqrt(3))/3)"}
