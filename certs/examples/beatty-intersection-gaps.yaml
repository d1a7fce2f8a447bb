format: 2
id: beatty-intersection-gaps
kind: sequences
cites: OEIS A351415
claim:
  defs:
    - phi = (1 + sqrt(5))/2
    - P(k) = floor(k*phi)
    - Q(k) = floor(k*sqrt(5))
    - "a = {k >= 1 : (exists k1 >= 1: P(k1) = k) and (exists k1 >= 1: Q(k1) = k)}"
  formula: "forall n >= 1: a(n + 1) - a(n) = 2 or a(n + 1) - a(n) = 3 or a(n + 1) - a(n) = 4 or a(n + 1) - a(n) = 5 or a(n + 1) - a(n) = 6"
proof:
  slope: (-1 + sqrt(5))/2
  sets: [a]
  gaps: {name: a, offset: 0}
