format: 1
id: theorem-4
kind: shift-set
cites: Cloitre 2026, Theorem 4
claim:
  defs:
    - a(n) = if(n < 1, 0, floor(n/sqrt(2) + d))
    - S(n) = sum(j, 0, 1, a(n - j))
  formula: a(a(S(n))) = a(n)
  parameter: d
  from: 2
  set: ["[sqrt(2)/2, -2 + 2*sqrt(2)]"]
  infinitely-often: true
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
