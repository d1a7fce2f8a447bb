format: 2
id: a284774
kind: morphic-bound
cites: OEIS A284774
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0010; 0)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*(1 + sqrt(3)) - a(n) < 2"
  error: n*(1 + sqrt(3)) - a(n)
  infimum: {value: (-3 + sqrt(3))/3}
  supremum: {value: (3 + sqrt(3))/3}
proof:
  power: 1
  depth: 1
  ratio: 1 - sqrt(3)
  invariant:
    - {letter: 0, interval: "((3 - 5*sqrt(3))/3, (9 - 5*sqrt(3))/3)"}
    - {letter: 1, interval: "((12 - 8*sqrt(3))/3, (6 - 2*sqrt(3))/3)"}
