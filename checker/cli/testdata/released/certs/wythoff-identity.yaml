format: 1
id: wythoff-identity
kind: for-all
cites: OEIS A000201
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
