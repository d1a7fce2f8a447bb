format: 1
id: depth-two
kind: shift-set
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(2) + d))
    - S(n) = sum(j, 0, 1, a(n - j))
  formula: a(a(S(n))) = a(n)
  parameter: d
  from: 2
  set: ["[sqrt(2)/2, -2 + 2*sqrt(2)]"]
proof:
  inside:
    - values: "[sqrt(2)/2, -2 + 2*sqrt(2)]"
      parts:
        - {from: 2, to: 2}
        - from: 3
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, sqrt(2)/2)", lines: [theta - (2 + sqrt(2))/2*d + (1 + sqrt(2))/2]}
            - {residue: 0, theta: "[sqrt(2)/2, 1)", lines: [theta - (2 + sqrt(2))/2*d + sqrt(2)/2]}
  outside:
    - {values: "(-inf, (-5 + 3*sqrt(2))/2)", modulus: 1, residue: 0}
    - {values: "[(-5 + 3*sqrt(2))/2, (2 - sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [0, sqrt(2)/2]}
    - {values: "((2 - sqrt(2))/2, sqrt(2)/2)", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [(2 + sqrt(2))/2*d - 1/2, sqrt(2)/2]}
    - {values: "(-2 + 2*sqrt(2), 1)", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [sqrt(2)/2, (2 + sqrt(2))/2*d - sqrt(2)/2]}
    - {values: "((6 - 3*sqrt(2))/2, (-2 + 3*sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [(2 - sqrt(2))/2, (2 + sqrt(2))/2*d - (1 + sqrt(2))/2]}
    - {values: "((-2 + 3*sqrt(2))/2, (4 - sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [(2 - sqrt(2))/2, sqrt(2)/2]}
    - {values: "((4 - sqrt(2))/2, (5 - sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [0, sqrt(2)/2]}
    - {values: "((5 - sqrt(2))/2, inf)", modulus: 1, residue: 0}
---
format: 1
id: one-point
kind: shift-set
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(2) + d))
    - S(n) = sum(j, 0, 1, a(n - j))
  formula: a(S(n)) = n
  parameter: d
  from: 2
  set: ["[sqrt(2)/2, sqrt(2)/2]"]
proof:
  inside:
    - values: "[sqrt(2)/2, sqrt(2)/2]"
      parts:
        - from: 2
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, sqrt(2)/2)"}
            - {residue: 0, theta: "[sqrt(2)/2, 1)"}
  outside:
    - {values: "(-inf, (-1 + sqrt(2))/2)", modulus: 1, residue: 0}
    - {values: "[(-1 + sqrt(2))/2, (2 - sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [0, sqrt(2)/2]}
    - {values: "((2 - sqrt(2))/2, sqrt(2)/2)", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [(2 + sqrt(2))/2*d - 1/2, sqrt(2)/2]}
    - {values: "(sqrt(2)/2, (-2 + 3*sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [0, (2 + sqrt(2))/2*d - (1 + sqrt(2))/2]}
    - {values: "((-2 + 3*sqrt(2))/2, (1 + sqrt(2))/2]", generator: sqrt(2)/2, shear: 1, modulus: 1, residue: 0, theta: [0, sqrt(2)/2]}
    - {values: "((1 + sqrt(2))/2, inf)", modulus: 1, residue: 0}
---
format: 1
id: from-one
kind: shift-set
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(3) + d))
    - S(n) = sum(j, 0, 2, a(n - j))
  formula: a(S(n)) = n
  parameter: d
  from: 1
  set: ["[(6 - 2*sqrt(3))/3, (-6 + 5*sqrt(3))/3]"]
proof:
  inside:
    - values: "[(6 - 2*sqrt(3))/3, (-6 + 5*sqrt(3))/3]"
      parts:
        - {from: 1, to: 2}
        - from: 3
          generator: sqrt(3)/3
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, (-3 + 2*sqrt(3))/3)"}
            - {residue: 0, theta: "[(-3 + 2*sqrt(3))/3, sqrt(3)/3)", lines: [theta - (3 + sqrt(3))/3*d + (2 + sqrt(3))/3]}
            - {residue: 0, theta: "[sqrt(3)/3, 1)"}
  outside:
    - {values: "(-inf, (-1 + sqrt(3))/2)", modulus: 1, residue: 0}
    - {values: "[(-1 + sqrt(3))/2, (3 - sqrt(3))/2]", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [0, (-3 + 2*sqrt(3))/3]}
    - {values: "(sqrt(3)/3, (6 - 2*sqrt(3))/3)", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [(3 + sqrt(3))/3*d - 1/3, 1]}
    - {values: "((-6 + 5*sqrt(3))/3, 2*sqrt(3)/3]", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [(-3 + 2*sqrt(3))/3, (3 + sqrt(3))/3*d - (2 + sqrt(3))/3]}
    - {values: "((-3 + 3*sqrt(3))/2, (1 + sqrt(3))/2]", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [0, (-3 + 2*sqrt(3))/3]}
    - {values: "((1 + sqrt(3))/2, inf)", modulus: 1, residue: 0}
---
format: 1
id: often
kind: shift-set
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(3) + d))
    - S(n) = sum(j, 0, 2, a(n - j))
  formula: a(S(n)) = n
  parameter: d
  from: 3
  set: ["[(6 - 2*sqrt(3))/3, (-6 + 5*sqrt(3))/3]"]
  infinitely-often: true
proof:
  inside:
    - values: "[(6 - 2*sqrt(3))/3, (-6 + 5*sqrt(3))/3]"
      parts:
        - from: 3
          generator: sqrt(3)/3
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, (-3 + 2*sqrt(3))/3)"}
            - {residue: 0, theta: "[(-3 + 2*sqrt(3))/3, sqrt(3)/3)", lines: [theta - (3 + sqrt(3))/3*d + (2 + sqrt(3))/3]}
            - {residue: 0, theta: "[sqrt(3)/3, 1)"}
  outside:
    - {values: "(-inf, (-1 + sqrt(3))/2)", modulus: 1, residue: 0}
    - {values: "[(-1 + sqrt(3))/2, (3 - sqrt(3))/2]", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [0, (-3 + 2*sqrt(3))/3]}
    - {values: "(sqrt(3)/3, (6 - 2*sqrt(3))/3)", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [(3 + sqrt(3))/3*d - 1/3, 1]}
    - {values: "((-6 + 5*sqrt(3))/3, 2*sqrt(3)/3]", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [(-3 + 2*sqrt(3))/3, (3 + sqrt(3))/3*d - (2 + sqrt(3))/3]}
    - {values: "((-3 + 3*sqrt(3))/2, (1 + sqrt(3))/2]", generator: sqrt(3)/3, shear: 1, modulus: 1, residue: 0, theta: [0, (-3 + 2*sqrt(3))/3]}
    - {values: "((1 + sqrt(3))/2, inf)", modulus: 1, residue: 0}
---
format: 1
id: square-order
kind: shift-set
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(4) + d))
    - S(n) = sum(j, 0, 3, a(n - j))
  formula: a(S(n)) = n
  parameter: d
  from: 4
  set: []
proof:
  inside: []
  outside:
    - {values: "(-inf, 1/2)", modulus: 1, residue: 0}
    - {values: "[1/2, 1]", modulus: 2, residue: 0}
    - {values: "(1, 3/2]", modulus: 2, residue: 0}
    - {values: "(3/2, inf)", modulus: 1, residue: 0}
---
format: 1
id: open-end
kind: shift-set
claim:
  formula: d*2 > frac(n*sqrt(2)) and d + frac(n*sqrt(2)) > sqrt(2) - 1 and d < 5*sqrt(2) - 6 + abs(frac(n*sqrt(2)) - (5*sqrt(2) - 7))
  parameter: d
  from: 1
  set: ["[1/2, -6 + 5*sqrt(2))"]
proof:
  inside:
    - values: "[1/2, -6 + 5*sqrt(2))"
      parts:
        - from: 1
          generator: sqrt(2)
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, -7 + 5*sqrt(2))"}
            - {residue: 0, theta: "[-7 + 5*sqrt(2), 1)"}
  outside:
    - {values: "(-inf, -2 + sqrt(2)]", modulus: 1, residue: 0}
    - {values: "(-2 + sqrt(2), 0]", modulus: 1, residue: 0}
    - {values: "(0, (-7 + 5*sqrt(2))/2]", generator: sqrt(2), modulus: 1, residue: 0, theta: [0, 2*d]}
    - {values: "((-7 + 5*sqrt(2))/2, 6 - 4*sqrt(2)]", generator: sqrt(2), modulus: 1, residue: 0, theta: [0, -7 + 5*sqrt(2)]}
    - {values: "(6 - 4*sqrt(2), -1 + sqrt(2))", generator: sqrt(2), modulus: 1, residue: 0, theta: [0, -d - (1 - sqrt(2))]}
    - {values: "[-1 + sqrt(2), 1/2)", generator: sqrt(2), modulus: 1, residue: 0, theta: [2*d, 1]}
    - {values: "[-6 + 5*sqrt(2), -6 + 5*sqrt(2)]", at: 5}
    - {values: "(-6 + 5*sqrt(2), -13 + 10*sqrt(2)]", generator: sqrt(2), modulus: 1, residue: 0, theta: [-d - (13 - 10*sqrt(2)), -7 + 5*sqrt(2)]}
    - {values: "(-13 + 10*sqrt(2), inf)", generator: sqrt(2), modulus: 1, residue: 0, theta: [0, -7 + 5*sqrt(2)]}
---
format: 1
id: at-witness
kind: shift-set
claim:
  formula: floor(n*sqrt(2) + d) >= n + 1
  parameter: d
  from: 1
  set: ["[2 - sqrt(2), inf)"]
proof:
  inside:
    - values: "[2 - sqrt(2), 3 - sqrt(2)]"
      parts:
        - {from: 1, to: 1, lines: [d - (3 - sqrt(2))]}
        - {from: 2, to: 2, lines: [d - (4 - 2*sqrt(2))]}
        - {from: 3, to: 3, lines: [d - (5 - 3*sqrt(2))]}
        - from: 4
          modulus: 1
          cells:
            - {residue: 0}
    - values: (3 - sqrt(2), inf)
      parts:
        - {from: 1, to: 3}
        - from: 4
          modulus: 1
          cells:
            - {residue: 0}
  outside:
    - {values: "(-inf, 2 - sqrt(2))", at: 1}
---
format: 1
id: two-intervals
kind: shift-set
claim:
  formula: floor(n/2 + d) = floor(n/2) or d > 3
  parameter: d
  from: 1
  set: ["[0, 1/2)", "(3, inf)"]
proof:
  inside:
    - values: "[0, 1/2)"
      parts:
        - from: 1
          modulus: 2
          cells:
            - {residue: 0}
            - {residue: 1}
    - values: (3, inf)
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
  outside:
    - {values: "(-inf, -1)", modulus: 1, residue: 0}
    - {values: "[-1, 0)", modulus: 2, residue: 0}
    - {values: "[1/2, 1]", modulus: 2, residue: 1}
    - {values: "(1, 3]", modulus: 1, residue: 0}
