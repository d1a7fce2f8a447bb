format: 1
id: early
kind: counterexample
claim:
  formula: floor(n*sqrt(2)) = floor(n*17/12)
  from: 1
  at: 12
  least: true
proof:
  parts:
    - {from: 1, to: 11}
---
format: 1
id: late-failure
kind: counterexample
claim:
  formula: floor(n*sqrt(2)) < 141421356237/10^11*n + 1
  from: 1
  at: 323097473642
  least: true
proof:
  parts:
    - from: 1
      to: 323097473641
      generator: sqrt(2)
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, 1)", lines: [theta + (141421356237 - 100000000000*sqrt(2))/100000000000*n + 1]}
---
format: 1
id: rare-failure
kind: counterexample
claim:
  formula: frac(n*sqrt(3)) > 1/10^12
  from: 1
  at: 808717138331
  least: true
proof:
  parts:
    - from: 1
      to: 808717138330
      generator: sqrt(3)
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, 1/1000000000000)"}
        - {residue: 0, theta: "[1/1000000000000, 1)"}
---
format: 1
id: on-a-cut
kind: counterexample
claim:
  formula: frac(n*sqrt(2)) != 1000*sqrt(2) - 1414
  from: 1
  at: 1000
  least: true
proof:
  parts:
    - from: 1
      to: 999
      generator: sqrt(2)
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, -1414 + 1000*sqrt(2))"}
        - {residue: 0, theta: "[-1414 + 1000*sqrt(2), 1)"}
---
format: 1
id: overlap
kind: counterexample
claim:
  defs:
    - A(n) = floor(n*sqrt(2))
    - B(n) = floor(n*(2 + sqrt(2)) + 1/10)
  formula: count(A, n) + count(B, n) = 1
  from: 1
  at: 40
  least: true
proof:
  growth:
    - of: A
      rate: sqrt(2)
      low: -1
      high: 0
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
    - of: B
      rate: 2 + sqrt(2)
      low: -9/10
      high: 1/10
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
  parts:
    - {from: 1, to: 3}
    - from: 4
      to: 39
      generator: sqrt(2)/2
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, (18 - 9*sqrt(2))/20)"}
        - {residue: 0, theta: "[(18 - 9*sqrt(2))/20, (2 - sqrt(2))/2)"}
        - {residue: 0, theta: "[(2 - sqrt(2))/2, (18 + sqrt(2))/20)"}
        - {residue: 0, theta: "[(18 + sqrt(2))/20, 1)"}
