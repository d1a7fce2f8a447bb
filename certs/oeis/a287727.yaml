format: 2
id: a287727
kind: morphic-bound
cites: OEIS A287727
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 1, 1 -> 011)
    - "a = {k >= 1 : v(k) = 1}"
  formula: "forall n >= 1: -1 < n*((15 - sqrt(5))/10) - a(n) < 1"
  error: n*((15 - sqrt(5))/10) - a(n)
  infimum: {value: (-5 + sqrt(5))/5}
  supremum: {value: sqrt(5)/5}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "((-5 + sqrt(5))/5, (-5 + 2*sqrt(5))/5)"}
    - {letter: 1, interval: "((-5 + 2*sqrt(5))/5, (-5 + 3*sqrt(5))/10)"}
