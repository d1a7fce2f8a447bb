format: 1
id: wythoff
kind: for-all
claim:
  defs:
    - phi = (1 + sqrt(5))/2
    - A(n) = floor(n*phi)
    - B(n) = floor(n*phi^2)
  formula: A(A(n)) = B(n) - 1
  from: 1
proof:
  parts:
    - from: 1
      generator: (1 + sqrt(5))/2
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, 1)"}
---
format: 1
id: growth
kind: for-all
claim:
  defs:
    - A(n) = floor(n*sqrt(2))
    - B(n) = floor(n*(2 + sqrt(2)))
  formula: count(A, n) + count(B, n) = 1
  from: 1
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
      low: -1
      high: 0
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
  parts:
    - {from: 1, to: 3}
    - from: 4
      generator: sqrt(2)/2
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, (2 - sqrt(2))/2)"}
        - {residue: 0, theta: "[(2 - sqrt(2))/2, 2 - sqrt(2))"}
        - {residue: 0, theta: "[2 - sqrt(2), 1)"}
---
format: 1
id: residues
kind: for-all
claim:
  formula: floor(n/2) + floor((n + 1)/2) = n and mod(n, 3) <= 2
  from: 0
proof:
  parts:
    - from: 0
      modulus: 6
      cells:
        - {residue: 0}
        - {residue: 1}
        - {residue: 2}
        - {residue: 3}
        - {residue: 4}
        - {residue: 5}
---
format: 1
id: mixed-residues
kind: for-all
claim:
  formula: floor(floor(n*sqrt(3))/2) + floor(n/3) >= floor(n*sqrt(3)/2) + floor((n - 1)/3)
  from: 1
proof:
  parts:
    - from: 1
      generator: sqrt(3)/2
      modulus: 3
      cells:
        - {residue: 0, theta: "[0, 1/2)"}
        - {residue: 0, theta: "[1/2, 1)"}
        - {residue: 1, theta: "[0, 1/2)"}
        - {residue: 1, theta: "[1/2, 1)"}
        - {residue: 2, theta: "[0, 1/2)"}
        - {residue: 2, theta: "[1/2, 1)"}
---
format: 1
id: point-on-a-cut
kind: for-all
claim:
  formula: frac(n*sqrt(2)) != 5*sqrt(2) - 7
  from: 6
proof:
  parts:
    - from: 6
      generator: sqrt(2)
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, -7 + 5*sqrt(2))"}
        - {residue: 0, theta: "[-7 + 5*sqrt(2), 1)"}
---
format: 1
id: late-crossing
kind: for-all
claim:
  formula: floor(n*sqrt(2)) < 141421356237/10^11*n + 1
  from: 1
  to: 100000000000
proof:
  parts:
    - from: 1
      to: 100000000000
      modulus: 1
      cells:
        - {residue: 0}
---
format: 1
id: crossed
kind: for-all
claim:
  formula: floor(n*sqrt(2)) > 7/5*n
  from: 71
proof:
  parts:
    - from: 71
      modulus: 1
      cells:
        - {residue: 0}
---
format: 1
id: rare-phases
kind: for-all
claim:
  formula: frac(n*sqrt(2)) > 1/10^9
  from: 1
  to: 100000000
proof:
  parts:
    - from: 1
      to: 100000000
      generator: sqrt(2)
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, 1/1000000000)"}
        - {residue: 0, theta: "[1/1000000000, 1)"}
---
format: 1
id: short-range
kind: for-all
claim:
  formula: n^2 - n + 41 > floor(n*sqrt(7)) and greatest(j, 0, n, frac(j*sqrt(2))) < 99/100
  from: 1
  to: 25
proof:
  parts:
    - {from: 1, to: 25}
---
format: 1
id: logic
kind: for-all
claim:
  formula: frac(n*sqrt(2)) < 1/2 implies floor(2*n*sqrt(2)) = 2*floor(n*sqrt(2)) and abs(round(n*sqrt(2)) - n*sqrt(2)) <= 1/2
  from: 1
proof:
  parts:
    - from: 1
      generator: sqrt(2)
      modulus: 1
      cells:
        - {residue: 0, theta: "[0, 1/2)"}
        - {residue: 0, theta: "[1/2, 1)"}
