format: 2
id: a045672
kind: morphic-bound
cites: OEIS A045672
claim:
  defs:
    - w = word(0 -> 11, 1 -> 1110; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((5 + sqrt(17))/2) - a(n) < 3"
  error: n*((5 + sqrt(17))/2) - a(n)
  infimum: {value: (-9 - sqrt(17))/16}
  supremum: {value: (27 + 3*sqrt(17))/16}
proof:
  power: 1
  depth: 1
  ratio: (3 - sqrt(17))/2
  invariant:
    - {letter: 0, interval: "((71 - 17*sqrt(17))/16, (51 - 5*sqrt(17))/16)"}
    - {letter: 1, interval: "((39 - 17*sqrt(17))/16, (75 - 13*sqrt(17))/16)"}
