format: 2
id: a285141
kind: morphic-bound
cites: OEIS A285141
claim:
  defs:
    - w = word(0 -> 10, 1 -> 0010; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*(1 + sqrt(3)) - a(n) < 1"
  refuted: true
  at: [6]
  least: true
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: (-6 + sqrt(3))/3}
  supremum: {value: (3 + 4*sqrt(3))/3}
proof:
  power: 2
  depth: 2
  ratio: 4 - 2*sqrt(3)
  invariant:
    - {letter: 0, interval: "((96 - 56*sqrt(3))/3, (-24 + 16*sqrt(3))/3)"}
    - {letter: 1, interval: "((12 - 8*sqrt(3))/3, (120 - 68*sqrt(3))/3)"}
