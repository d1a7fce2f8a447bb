format: 2
id: a287665
kind: morphic-bound
cites: OEIS A287665
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 1, 1 -> 000)
    - "a = {k >= 1 : v(k) = 1}"
  formula: "forall n >= 1: 0 < n*((-1 + 3*sqrt(5))/2) - a(n) < 3"
  error: n*((-1 + 3*sqrt(5))/2) - a(n)
  infimum: {value: 0}
  supremum: {value: 3}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(3 - 3*sqrt(5), 6 - 3*sqrt(5))"}
    - {letter: 1, interval: "(6 - 3*sqrt(5), (9 - 3*sqrt(5))/2)"}
