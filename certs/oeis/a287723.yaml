format: 2
id: a287723
kind: morphic-bound
cites: OEIS A287723
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 1, 1 -> 010)
    - "a = {k >= 1 : v(k) = 0}"
  formula: "forall n >= 1: -1 < n*((7 + sqrt(5))/4) - a(n) < 1"
  error: n*((7 + sqrt(5))/4) - a(n)
  infimum: {value: (1 - sqrt(5))/4}
  supremum: {value: 1}
proof:
  power: 1
  depth: 1
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(1 - sqrt(5), 2 - sqrt(5))"}
    - {letter: 1, interval: "(2 - sqrt(5), (3 - sqrt(5))/2)"}
