format: 2
id: a284679
kind: morphic-bound
cites: OEIS A284679
claim:
  defs:
    - w = word(0 -> 1, 1 -> 0111; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*((-1 + sqrt(13))/2) - a(n) < 1"
  error: n*((-1 + sqrt(13))/2) - a(n)
  infimum: {value: (-5 + sqrt(13))/2}
  supremum: {value: (-3 + sqrt(13))/2, at: 1}
proof:
  power: 2
  depth: 0
  ratio: (11 - 3*sqrt(13))/2
  invariant:
    - {letter: 0, interval: "((3 - sqrt(13))/2, 0]"}
    - {letter: 1, interval: "((1 - sqrt(13))/2, (3 - sqrt(13))/2)"}
