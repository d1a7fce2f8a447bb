format: 1
id: three-gaps
kind: first-return
claim:
  slope: sqrt(2)/2
  offset: 0
  from: 1
  window: ["[0, 1/3)"]
  pieces:
    - {interval: "[0, (14 - 9*sqrt(2))/6)", time: 3, translation: (-4 + 3*sqrt(2))/2, frequency: (14 - 9*sqrt(2))/2}
    - {interval: "[(14 - 9*sqrt(2))/6, (2 - sqrt(2))/2)", time: 4, translation: -3 + 2*sqrt(2), frequency: -4 + 3*sqrt(2)}
    - {interval: "[(2 - sqrt(2))/2, 1/3)", time: 1, translation: (-2 + sqrt(2))/2, frequency: (-4 + 3*sqrt(2))/2}
  gaps:
    - {gap: 1, frequency: (-4 + 3*sqrt(2))/2}
    - {gap: 3, frequency: (14 - 9*sqrt(2))/2}
    - {gap: 4, frequency: -4 + 3*sqrt(2)}
  density: 1/3
  mean-gap: 3
proof: {}
---
format: 1
id: defects
kind: first-return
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
  pieces:
    - {interval: "[(2 - sqrt(2))/2, (5 - 3*sqrt(2))/2]", time: 3, translation: (-4 + 3*sqrt(2))/2, frequency: -1 + sqrt(2)}
    - {interval: "((5 - 3*sqrt(2))/2, (8 - 5*sqrt(2))/2)", time: 7, translation: (-10 + 7*sqrt(2))/2, frequency: -1 + sqrt(2)}
    - {interval: "[(8 - 5*sqrt(2))/2, 1/2]", time: 4, translation: -3 + 2*sqrt(2), frequency: 3 - 2*sqrt(2)}
  gaps:
    - {gap: 3, frequency: -1 + sqrt(2)}
    - {gap: 4, frequency: 3 - 2*sqrt(2)}
    - {gap: 7, frequency: -1 + sqrt(2)}
  density: (-1 + sqrt(2))/2
  mean-gap: 2 + 2*sqrt(2)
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
---
format: 1
id: union
kind: first-return
claim:
  slope: sqrt(3)
  offset: 1/7
  from: 0
  window:
    - (1/10, 1/4]
    - "[1/2, 3/5]"
  pieces:
    - {interval: "(1/10, (18 - 10*sqrt(3))/5]", time: 2, translation: -3 + 2*sqrt(3), frequency: 14 - 8*sqrt(3)}
    - {interval: "((18 - 10*sqrt(3))/5, (71 - 40*sqrt(3))/10]", time: 6, translation: -10 + 6*sqrt(3), frequency: 14 - 8*sqrt(3)}
    - {interval: "((71 - 40*sqrt(3))/10, 1/4]", time: 4, translation: -7 + 4*sqrt(3), frequency: (-137 + 80*sqrt(3))/5}
    - {interval: "[1/2, (9 - 4*sqrt(3))/4]", time: 1, translation: -2 + sqrt(3), frequency: 7 - 4*sqrt(3)}
    - {interval: "((9 - 4*sqrt(3))/4, (15 - 8*sqrt(3))/2)", time: 5, translation: -9 + 5*sqrt(3), frequency: 21 - 12*sqrt(3)}
    - {interval: "[(15 - 8*sqrt(3))/2, 3/5]", time: 4, translation: -7 + 4*sqrt(3), frequency: (-138 + 80*sqrt(3))/5}
  gaps:
    - {gap: 1, frequency: 7 - 4*sqrt(3)}
    - {gap: 2, frequency: 14 - 8*sqrt(3)}
    - {gap: 4, frequency: -55 + 32*sqrt(3)}
    - {gap: 5, frequency: 21 - 12*sqrt(3)}
    - {gap: 6, frequency: 14 - 8*sqrt(3)}
  density: 1/4
  mean-gap: 4
proof: {}
---
format: 1
id: sequence
kind: first-return
claim:
  slope: sqrt(7)/7
  offset: 0
  from: 2
  window: ["[(7 - sqrt(7))/7, 1)"]
  visits:
    defs:
      - terms(n) = floor(n*sqrt(7))
    formula: count(terms, n) > 0
  pieces:
    - {interval: "[(7 - sqrt(7))/7, (14 - 3*sqrt(7))/7)", time: 3, translation: (-7 + 3*sqrt(7))/7, frequency: -2 + sqrt(7)}
    - {interval: "[(14 - 3*sqrt(7))/7, 1)", time: 2, translation: (-7 + 2*sqrt(7))/7, frequency: 3 - sqrt(7)}
  gaps:
    - {gap: 2, frequency: 3 - sqrt(7)}
    - {gap: 3, frequency: -2 + sqrt(7)}
  density: sqrt(7)/7
  mean-gap: sqrt(7)
proof:
  link:
    growth:
      - of: terms
        rate: sqrt(7)
        low: -1
        high: 0
        parts:
          - from: 1
            modulus: 1
            cells:
              - {residue: 0}
    parts:
      - {from: 2, to: 2}
      - from: 3
        generator: sqrt(7)/7
        modulus: 1
        cells:
          - {residue: 0, theta: "[0, (7 - sqrt(7))/7)"}
          - {residue: 0, theta: "[(7 - sqrt(7))/7, 1)"}
