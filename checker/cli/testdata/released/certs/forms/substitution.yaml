format: 1
id: renamed
kind: substitution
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
  letters:
    - {letter: 3, interval: "[(2 - sqrt(2))/2, (5 - 3*sqrt(2))/2]", frequency: -1 + sqrt(2)}
    - {letter: 4, interval: "[(8 - 5*sqrt(2))/2, 1/2]", frequency: 3 - 2*sqrt(2)}
    - {letter: 7, interval: "((5 - 3*sqrt(2))/2, (8 - 5*sqrt(2))/2)", frequency: -1 + sqrt(2)}
  coding:
    - - 3 -> 3
      - 4 -> 4
      - 7 -> 7
  substitution:
    - - 3 -> 3 4
      - 4 -> 3 7
      - 7 -> 3 7 7
  similarity: {scale: 1 - sqrt(2), shift: 1/2}
  eigenvalue: 1 + sqrt(2)
  induced: true
  matrix:
    - 1 1 1
    - 1 0 0
    - 0 1 2
  polynomial: 1 -3 1 1
  rename: [3 -> S, 4 -> S, 7 -> L]
  factors:
    - {length: 2, count: 4, words: [S S, S L, L S, L L]}
    - {length: 3, count: 7, words: [S S S, S S L, S L S, S L L, L S S, L S L, L L S]}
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
  entry:
    - {letter: 3, interval: "[(2 - sqrt(2))/2, (5 - 3*sqrt(2))/2]"}
    - {letter: 4, interval: "[(8 - 5*sqrt(2))/2, 1/2]"}
    - {letter: 7, interval: "((5 - 3*sqrt(2))/2, (8 - 5*sqrt(2))/2)"}
---
format: 1
id: third
kind: substitution
claim:
  slope: sqrt(2)/2
  offset: 0
  from: 1
  window: ["[0, 1/3)"]
  letters:
    - {letter: 1, interval: "[(2 - sqrt(2))/2, 1/3)", frequency: (-4 + 3*sqrt(2))/2}
    - {letter: 3, interval: "[0, (14 - 9*sqrt(2))/6)", frequency: (14 - 9*sqrt(2))/2}
    - {letter: 4, interval: "[(14 - 9*sqrt(2))/6, (2 - sqrt(2))/2)", frequency: -4 + 3*sqrt(2)}
  coding:
    - - 1 -> 1
      - 3 -> 3
      - 4 -> 4
  substitution:
    - - 1 -> 3 3 4 3 4 3 3 4 3 4 3 3 1
      - 3 -> 3 3 4 3 3 1 3 3 4 3 4 3 3 1 3 3 4 3 3 1 3 3 4 3 4 3 3 4 3 4 3 3 1
      - 4 -> 3 3 4 3 3 1 3 3 4 3 4 3 3 1 3 3 4 3 3 1 3 3 4 3 4 3 3 1 3 3 4 3 3 1 3 3 4 3 4 3 3 4 3 4 3 3 1
  similarity: {scale: 17 - 12*sqrt(2), shift: (-106 + 75*sqrt(2))/6}
  eigenvalue: 17 + 12*sqrt(2)
  induced: true
  matrix:
    - 1 4 6
    - 8 21 30
    - 4 8 11
  polynomial: 1 -33 -33 1
  factors:
    - {length: 2, count: 5, words: [1 3, 3 1, 3 3, 3 4, 4 3]}
    - {length: 3, count: 7, words: [1 3 3, 3 1 3, 3 3 1, 3 3 4, 3 4 3, 4 3 3, 4 3 4]}
proof:
  pieces:
    - {interval: "[0, (14 - 9*sqrt(2))/6)", time: 3, translation: (-4 + 3*sqrt(2))/2}
    - {interval: "[(14 - 9*sqrt(2))/6, (2 - sqrt(2))/2)", time: 4, translation: -3 + 2*sqrt(2)}
    - {interval: "[(2 - sqrt(2))/2, 1/3)", time: 1, translation: (-2 + sqrt(2))/2}
  entry:
    - {letter: 1, interval: "[(2 - sqrt(2))/2, 1/3)"}
    - {letter: 3, interval: "[0, (14 - 9*sqrt(2))/6)"}
    - {letter: 4, interval: "[(14 - 9*sqrt(2))/6, (2 - sqrt(2))/2)"}
---
format: 1
id: golden
kind: substitution
claim:
  slope: (1 + sqrt(5))/2
  offset: 0
  from: 1
  window: ["(0, (-1 + sqrt(5))/2]"]
  letters:
    - {letter: 1, interval: "((3 - sqrt(5))/2, (-1 + sqrt(5))/2)", frequency: (3 - sqrt(5))/2}
    - {letter: 2, interval: "(0, (3 - sqrt(5))/2)", frequency: (-1 + sqrt(5))/2}
  coding:
    - - 1 -> 1
      - 2 -> 2
  substitution:
    - - 1 -> 2
      - 2 -> 2 1
  similarity: {scale: (1 - sqrt(5))/2, shift: (3 - sqrt(5))/2}
  eigenvalue: (1 + sqrt(5))/2
  matrix:
    - 0 1
    - 1 1
  polynomial: 1 -1 -1
  factors:
    - {length: 2, count: 3, words: [1 2, 2 1, 2 2]}
    - {length: 3, count: 4, words: [1 2 1, 1 2 2, 2 1 2, 2 2 1]}
proof:
  pieces:
    - {interval: "(0, (3 - sqrt(5))/2]", time: 2, translation: -2 + sqrt(5)}
    - {interval: "((3 - sqrt(5))/2, (-1 + sqrt(5))/2]", time: 1, translation: (-3 + sqrt(5))/2}
  entry:
    - {letter: 1, interval: "((3 - sqrt(5))/2, (-1 + sqrt(5))/2]"}
    - {letter: 2, interval: "(0, (3 - sqrt(5))/2]"}
