format: 2
id: fibonacci-word-ones-so-far
kind: sequences
cites: OEIS A003849
claim:
  defs:
    - w = word(0 -> 01, 1 -> 0; 0)
  formula: "forall n >= 1: sum(k, 1, n, w(k)) = floor((n + 1)*(3 - sqrt(5))/2)"
proof:
  slope: (-1 + sqrt(5))/2
  guesses:
    - name: w
      term: floor((n + 1)*(3 - sqrt(5))/2) - floor(n*(3 - sqrt(5))/2)
      starts:
        term: floor(n*(1 + sqrt(5))/2)
  sums:
    - number: 1
      term: floor((n + 1)*(3 - sqrt(5))/2)
