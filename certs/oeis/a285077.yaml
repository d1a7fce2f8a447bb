format: 2
id: a285077
kind: morphic-bound
cites: OEIS A285077
claim:
  defs:
    - w = word(0 -> 10, 1 -> 010; 1)
    - "a = {k >= 1 : w(k) = 0}"
  formula: "forall n >= 1: -1 < n*((2 + sqrt(2))/2) - a(n) < 1"
  error: n*((2 + sqrt(2))/2) - a(n)
  infimum: {value: (-2 + sqrt(2))/2, at: 1}
  supremum: {value: sqrt(2)/2}
proof:
  power: 2
  depth: 1
  ratio: 3 - 2*sqrt(2)
  invariant:
    - {letter: 0, interval: "[0, 3 - 2*sqrt(2))"}
    - {letter: 1, interval: "(3 - 2*sqrt(2), (2 - sqrt(2))/2)"}
