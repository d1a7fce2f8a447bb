format: 2
id: upper-wythoff-triples
kind: automata
cites: OEIS A001950
claim:
  defs:
    - phi = (1 + sqrt(5))/2
    - B(k) = floor(k*phi^2)
  formula: "forall n >= 20: exists i >= 1: exists j >= 1: exists k >= 1: n = B(i) + B(j) + B(k)"
  refuted: true
  at: [26]
  least: true
proof:
  slope: (-1 + sqrt(5))/2
