format: 2
id: a026364
kind: morphic-bound
cites: OEIS A026364
claim:
  defs:
    - w = word(0 -> 11, 1 -> 101; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*(2 + sqrt(3)) - a(n) < 4"
  error: n*(2 + sqrt(3)) - a(n)
  infimum: {value: -1}
  supremum: {value: 2 + sqrt(3)}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "(2 - 2*sqrt(3), 2)"}
    - {letter: 1, interval: "(-2*sqrt(3), 3 - sqrt(3))"}
