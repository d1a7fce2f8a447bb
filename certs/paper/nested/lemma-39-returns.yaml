format: 1
id: lemma-39-returns
kind: shift-set
cites: Cloitre 2026, the return map of Lemma 39
claim:
  defs:
    - c = 1/sqrt(2)
    - J(y) = 1 - c <= y <= 1/2
    - K3(y) = 1 - c <= y <= 5/2 - 3*c
    - K7(y) = 5/2 - 3*c < y < 4 - 5*c
    - K4(y) = 4 - 5*c <= y <= 1/2
    - time(y) = if(K3(y), 3, if(K4(y), 4, 7))
    - T(y) = y + if(K3(y), 3*c - 2, if(K4(y), 4*c - 3, 7*c - 5))
    - psi(y) = (5 - 3*sqrt(2))/2 - (sqrt(2) - 1)*(y - (1 - c))
    - X1 = (19 - 13*sqrt(2))/2
    - X2 = 6 - 4*sqrt(2)
  formula: J(x) implies J(T(x)) and T(x) = frac(x + time(x)*c) and all(k, 1, 6, k < time(x) implies not J(frac(x + k*c)))
  parameter: x
  from: 1
  set: ["(-inf, inf)"]
proof:
  inside:
    - values: (-inf, (2 - sqrt(2))/2)
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
    - values: "[(2 - sqrt(2))/2, (5 - 3*sqrt(2))/2)"
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
    - values: "[(5 - 3*sqrt(2))/2, (8 - 5*sqrt(2))/2)"
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0, lines: [x - (5 - 3*sqrt(2))/2]}
    - values: "[(8 - 5*sqrt(2))/2, 1/2)"
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
    - values: "[1/2, 1/2]"
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
    - values: (1/2, inf)
      parts:
        - from: 1
          modulus: 1
          cells:
            - {residue: 0}
  outside: []
