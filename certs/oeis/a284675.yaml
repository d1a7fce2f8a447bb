format: 2
id: a284675
kind: morphic-bound
cites: OEIS A284675
claim:
  defs:
    - w = word(0 -> 1, 1 -> 0111; 0)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: 2 < n*((5 + sqrt(13))/2) - a(n) < 4"
  error: n*((5 + sqrt(13))/2) - a(n)
  infimum: {value: (1 + sqrt(13))/2}
  supremum: {value: (3 + sqrt(13))/2, at: 1}
proof:
  power: 2
  depth: 0
  ratio: (11 - 3*sqrt(13))/2
  invariant:
    - {letter: 0, interval: "((-5 - sqrt(13))/2, (-3 - sqrt(13))/2)"}
    - {letter: 1, interval: "((-3 - sqrt(13))/2, 0]"}
