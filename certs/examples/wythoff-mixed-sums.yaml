format: 2
id: wythoff-mixed-sums
kind: automata
cites: OEIS A259598
claim:
  defs:
    - phi = (1 + sqrt(5))/2
  formula: "forall n >= 1: (forall i >= 1: forall j >= 1: floor(i*phi) + floor(j*phi^2) != n) iff zeckendorf(n + 1) matches \"10*\""
proof:
  slope: (-1 + sqrt(5))/2
