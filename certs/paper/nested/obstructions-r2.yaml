format: 1
id: obstructions-r2
kind: shift-set
cites: Cloitre 2026, the obstructions of Lemmas 28 and 29
claim:
  defs:
    - c = 1/sqrt(2)
    - a(n) = floor(c*n + d)
    - mu(n) = a(a(n) + a(n - 1)) - n
    - phase(n) = frac(c*n + d)
  formula: (1 - c <= phase(n) < c implies (mu(n) <= -1 iff phase(n) > (d*(2*c + 1) - c)/(2*c))) and (phase(n) >= c implies (mu(n) >= 1 iff phase(n) <= (d*(2*c + 1) - 1)/(2*c)))
  parameter: d
  from: 2
  set: ["(-inf, inf)"]
proof:
  inside:
    - values: (-inf, (1 - sqrt(2))/2)
      parts:
        - from: 2
          modulus: 1
          cells:
            - {residue: 0}
    - values: "[(1 - sqrt(2))/2, (2 - sqrt(2))/2)"
      parts:
        - from: 2
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, (2 - sqrt(2))/2)"}
            - {residue: 0, theta: "[(2 - sqrt(2))/2, sqrt(2)/2)", lines: [theta - (2 + sqrt(2))/2*d + (1 - sqrt(2))/2]}
            - {residue: 0, theta: "[sqrt(2)/2, 1)"}
    - values: "[(2 - sqrt(2))/2, -1 + sqrt(2))"
      parts:
        - from: 2
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, (2 - sqrt(2))/2)"}
            - {residue: 0, theta: "[(2 - sqrt(2))/2, sqrt(2)/2)"}
            - {residue: 0, theta: "[sqrt(2)/2, 1)"}
    - values: "[-1 + sqrt(2), 1)"
      parts:
        - from: 2
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, (2 - sqrt(2))/2)"}
            - {residue: 0, theta: "[(2 - sqrt(2))/2, sqrt(2)/2)", lines: [theta - (2 + sqrt(2))/2*d + (1 + sqrt(2))/2, theta - (2 + sqrt(2))/2*d + 1/2]}
            - {residue: 0, theta: "[sqrt(2)/2, 1)", lines: [theta - (2 + sqrt(2))/2*d + sqrt(2)/2]}
    - values: "[1, 1]"
      parts:
        - from: 2
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, sqrt(2)/2)"}
            - {residue: 0, theta: "[sqrt(2)/2, 1)"}
    - values: (1, (-1 + 3*sqrt(2))/2]
      parts:
        - from: 2
          generator: sqrt(2)/2
          shear: 1
          modulus: 1
          cells:
            - {residue: 0, theta: "[0, sqrt(2)/2)"}
            - {residue: 0, theta: "[sqrt(2)/2, 1)", lines: [theta - (2 + sqrt(2))/2*d + sqrt(2)]}
    - values: ((-1 + 3*sqrt(2))/2, inf)
      parts:
        - from: 2
          modulus: 1
          cells:
            - {residue: 0}
  outside: []
