format: 2
id: hofstadter-q-falls
kind: sequences
cites: OEIS A005185
claim:
  defs:
    - Q(1) = 1
    - Q(2) = 1
    - Q(n) = Q(n - Q(n - 1)) + Q(n - Q(n - 2))
  formula: "forall n >= 1: Q(n) <= Q(n + 1)"
  refuted: true
  at: [15]
  least: true
proof:
  slope: (-1 + sqrt(5))/2
  guesses:
    - name: Q
      terms: [1, 1, 2, 3, 3, 4, 5, 5, 6, 6, 6, 8, 8, 8, 10, 9]
  stepwise: true
