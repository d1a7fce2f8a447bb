format: 1
id: theorem-40
kind: substitution
cites: Cloitre 2026, Lemma 39, Theorem 40 and Corollary 41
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
  factors:
    - {length: 2, count: 5, words: [3 4, 3 7, 4 3, 7 3, 7 7]}
    - {length: 3, count: 7, words: [3 4 3, 3 7 3, 3 7 7, 4 3 7, 7 3 4, 7 3 7, 7 7 3]}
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
