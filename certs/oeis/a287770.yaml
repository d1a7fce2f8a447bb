format: 2
id: a287770
kind: morphic-bound
cites: OEIS A287770
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 1, 1 -> 110)
    - "a = {k >= 1 : v(k) = 1}"
  formula: "forall n >= 1: 0 < n*((15 - sqrt(5))/10) - a(n) < 1"
  error: n*((15 - sqrt(5))/10) - a(n)
  infimum: {value: 0}
  supremum: {value: 1}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "((-5 + sqrt(5))/5, (-5 + 2*sqrt(5))/5)"}
    - {letter: 1, interval: "((-5 + 2*sqrt(5))/5, (-5 + 3*sqrt(5))/10)"}
