format: 2
id: a285135
kind: morphic-bound
cites: OEIS A285135
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0001; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*(1 + sqrt(3)) - a(n) < 1"
  refuted: true
  at: [1]
  least: true
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: (-9 - sqrt(3))/3}
  supremum: {value: (6 + 5*sqrt(3))/3}
proof:
  power: 2
  depth: 1
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((12 - 10*sqrt(3))/3, (6 + 2*sqrt(3))/3)"}
    - {letter: 1, interval: "(-4*sqrt(3)/3, (24 - 10*sqrt(3))/3)"}
