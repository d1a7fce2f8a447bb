format: 2
id: a284366
kind: morphic-bound
cites: OEIS A284366
claim:
  defs:
    - w = word(0 -> 1, 1 -> 101010; 1)
    - "a = {k >= 1 : w(k) = 1}"
  formula: "forall n >= 1: -1 < n*((-1 + sqrt(21))/2) - a(n) < 2"
  refuted: true
  at: [2977771]
  least: true
  error: n*((-1 + sqrt(21))/2) - a(n)
  infimum: {value: (-9 + sqrt(21))/5}
  supremum: {value: (6 + sqrt(21))/5}
proof:
  power: 1
  depth: 12
  ratio: (3 - sqrt(21))/2
  invariant:
    - {letter: 0, interval: "((129338451 - 28223964*sqrt(21))/5, (179686107 - 39210723*sqrt(21))/10)"}
    - {letter: 1, interval: "((107289846 - 23412564*sqrt(21))/5, (173435661 - 37846764*sqrt(21))/5)"}
