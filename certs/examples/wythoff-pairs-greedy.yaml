format: 2
id: wythoff-pairs-greedy
kind: sequences
cites: OEIS A000201, A001950
claim:
  defs:
    - "A(n) = first(x >= 1: forall i >= 1: i < n implies A(i) != x and B(i) != x)"
    - B(n) = A(n) + n
    - phi = (1 + sqrt(5))/2
  formula: "forall n >= 1: A(n) = floor(n*phi) and B(n) = floor(n*phi^2)"
proof:
  slope: (-1 + sqrt(5))/2
  guesses:
    - name: A
      term: floor(n*(1 + sqrt(5))/2)
