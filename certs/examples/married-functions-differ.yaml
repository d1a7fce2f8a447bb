format: 2
id: married-functions-differ
kind: sequences
cites: OEIS A005378, A005379
claim:
  defs:
    - M(0) = 0
    - M(n) = n - F(M(n - 1))
    - F(0) = 1
    - F(n) = n - M(F(n - 1))
  formula: "forall n >= 1: F(n) > M(n) iff zeckendorf(n + 1) matches \"10*\""
proof:
  slope: (-1 + sqrt(5))/2
  tables:
    - name: T1_1
      arity: 1
      accept: [0, 1, 2, 3, 5, 6, 7, 9]
      next: [1 2, 3 4, 5 -, 6 7, 8 -, 9 -, 3 10, 3 -, 11 -, 5 -, 12 -, 8 2, 13 10, 12 7]
    - name: T2_1
      arity: 1
      accept: [7, 8, 9]
      next: [1 -, 2 -, 3 4, 5 6, 2 -, 3 7, 3 -, 8 -, 9 7, 8 6]
  guesses:
    - name: M
      term: floor(n*(-1 + sqrt(5))/2) + 1 + if(T1_1(n), -1, 0)
    - name: F
      term: floor(n*(-1 + sqrt(5))/2) + 1 + if(T2_1(n), -1, 0)
