format: 1
id: wrong-rule
kind: foreign-word
claim:
  slope: sqrt(2)/2
  offset: 0
  from: 1
  window: ["[0, sqrt(2)/2)"]
  substitution:
    - 1 -> 2
    - 2 -> 2 2 1
  letter: 2
  power: 1
  word: 2 2
proof:
  pieces:
    - {interval: "[0, (2 - sqrt(2))/2)", time: 2, translation: -1 + sqrt(2)}
    - {interval: "[(2 - sqrt(2))/2, sqrt(2)/2)", time: 1, translation: (-2 + sqrt(2))/2}
---
format: 1
id: wrong-order
kind: foreign-word
claim:
  slope: sqrt(2)/2
  offset: (-4 + 3*sqrt(2))/2
  from: 2
  window: ["[(2 - sqrt(2))/2, 1/2]"]
  visits:
    defs:
      - a(n) = if(n < 1, 0, floor(n/sqrt(2) + (-2 + 2*sqrt(2))))
      - S(n) = sum(j, 0, 1, a(n - j))
    formula: a(S(n)) != n
  substitution:
    - 3 -> 3 4
    - 4 -> 7 3
    - 7 -> 3 7 7
  letter: 3
  power: 2
  word: 4 7
proof:
  link:
    parts:
      - from: 2
        generator: sqrt(2)/2
        modulus: 1
        cells:
          - {residue: 0, theta: "[0, 3 - 2*sqrt(2))"}
          - {residue: 0, theta: "[3 - 2*sqrt(2), (5 - 3*sqrt(2))/2)"}
          - {residue: 0, theta: "[(5 - 3*sqrt(2))/2, (6 - 3*sqrt(2))/2)"}
          - {residue: 0, theta: "[(6 - 3*sqrt(2))/2, 1)"}
  pieces:
    - {interval: "[(2 - sqrt(2))/2, (5 - 3*sqrt(2))/2]", time: 3, translation: (-4 + 3*sqrt(2))/2}
    - {interval: "((5 - 3*sqrt(2))/2, (8 - 5*sqrt(2))/2)", time: 7, translation: (-10 + 7*sqrt(2))/2}
    - {interval: "[(8 - 5*sqrt(2))/2, 1/2]", time: 4, translation: -3 + 2*sqrt(2)}
