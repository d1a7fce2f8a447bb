format: 2
id: a285143
kind: morphic-bound
cites: OEIS A285143
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0010; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((3 + sqrt(3))/3) - a(n) < 1"
  refuted: true
  at: [12]
  least: true
  error: n*((3 + sqrt(3))/3) - a(n)
  infimum: {value: -4/3}
  supremum: {value: (2 + 2*sqrt(3))/3}
proof:
  power: 2
  depth: 2
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((20 - 12*sqrt(3))/3, (92 - 52*sqrt(3))/3)"}
    - {letter: 1, interval: "((104 - 60*sqrt(3))/3, (44 - 24*sqrt(3))/3)"}
