format: 2
id: a284676
kind: morphic-bound
cites: OEIS A284676
claim:
  defs:
    - w = word(0 -> 1, 1 -> 0111; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*((-1 + sqrt(13))/2) - a(n) < 4"
  error: n*((-1 + sqrt(13))/2) - a(n)
  infimum: {value: (-5 + sqrt(13))/2, at: 1}
  supremum: {value: (-3 + sqrt(13))/2}
proof:
  power: 2
  depth: 1
  ratio: (11 - 3*sqrt(13))/2
  invariant:
    - {letter: 0, interval: "((11 - 3*sqrt(13))/2, (-25 + 7*sqrt(13))/2)"}
    - {letter: 1, interval: "[0, (11 - 3*sqrt(13))/2)"}
