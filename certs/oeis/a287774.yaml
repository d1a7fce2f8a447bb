format: 2
id: a287774
kind: morphic-bound
cites: OEIS A287774
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 010, 1 -> 101)
    - "a = {k >= 1 : v(k) = 0}"
  formula: "forall n >= 1: 0 < n*((-3 + 3*sqrt(5))/2) - a(n) < 2"
  error: n*((-3 + 3*sqrt(5))/2) - a(n)
  infimum: {value: 0}
  supremum: {value: 8 - 3*sqrt(5)}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(12 - 6*sqrt(5), (33 - 15*sqrt(5))/2)"}
    - {letter: 1, interval: "((33 - 15*sqrt(5))/2, (21 - 9*sqrt(5))/2)"}
