format: 2
id: wythoff-sums
kind: automata
cites: OEIS A000201
claim:
  defs:
    - phi = (1 + sqrt(5))/2
  formula: "forall n >= 1: (exists i >= 1: exists j >= 1: n = floor(i*phi) + floor(j*phi)) iff not (n = 1 or n = 3)"
proof:
  slope: (-1 + sqrt(5))/2
