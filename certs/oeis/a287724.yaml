format: 2
id: a287724
kind: morphic-bound
cites: OEIS A287724
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
    - v = image(w; 0 -> 1, 1 -> 010)
    - "a = {k >= 1 : v(k) = 1}"
  formula: "forall n >= 1: 0 < n*(4 - sqrt(5)) - a(n) < 3"
  error: n*(4 - sqrt(5)) - a(n)
  infimum: {value: 0}
  supremum: {value: -1 + sqrt(5)}
proof:
  power: 1
  depth: 0
  ratio: (1 - sqrt(5))/2
  invariant:
    - {letter: 0, interval: "(-6 + 2*sqrt(5), -7 + 3*sqrt(5))"}
    - {letter: 1, interval: "(-7 + 3*sqrt(5), -4 + 2*sqrt(5))"}
