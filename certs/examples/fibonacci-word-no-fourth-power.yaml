format: 2
id: fibonacci-word-no-fourth-power
kind: automata
cites: OEIS A003849
claim:
  defs:
    - phi = (1 + sqrt(5))/2
    - w(k) = floor((k + 2)/phi^2) - floor((k + 1)/phi^2)
  formula: "forall start >= 0: forall p >= 1: exists k >= start: k < start + 3*p and w(k) != w(k + p)"
proof:
  slope: (-1 + sqrt(5))/2
