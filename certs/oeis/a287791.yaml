format: 2
id: a287791
kind: morphic-bound
cites: OEIS A287791
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 001, 1 -> 110)
    - "a = {k >= 1 : v(k) = 0}"
  formula: "forall n >= 1: -1 < n*((-3 + 3*sqrt(5))/2) - a(n) < 3"
  error: n*((-3 + 3*sqrt(5))/2) - a(n)
  infimum: {value: 6 - 3*sqrt(5)}
  supremum: {value: (11 - 3*sqrt(5))/2}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(12 - 6*sqrt(5), (33 - 15*sqrt(5))/2)"}
    - {letter: 1, interval: "((33 - 15*sqrt(5))/2, (21 - 9*sqrt(5))/2)"}
