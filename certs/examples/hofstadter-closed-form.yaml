format: 2
id: hofstadter-closed-form
kind: sequences
cites: OEIS A005206
claim:
  defs:
    - G(0) = 0
    - G(n) = n - G(G(n - 1))
  formula: "forall n >= 0: G(n) = floor((n + 1)*(-1 + sqrt(5))/2)"
proof:
  slope: (-1 + sqrt(5))/2
  guesses:
    - name: G
      term: floor((n + 1)*(-1 + sqrt(5))/2)
