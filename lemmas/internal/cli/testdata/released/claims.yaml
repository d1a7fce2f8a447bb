# A claim file as the first release read it. It must always open, with this meaning: never edit it.
- source: OEIS A000201
  defs:
    - A(n) = floor(n*phi)
    - B(n) = floor(n*phi^2)
  claim: A(A(n)) = B(n) - 1
  id: wythoff
  first_failure: null
- claim: '[n sqrt(2)] > 1.4n'
  from: 71
  id: lower-bound
  cites: a label
  source: a label that gives way
- claim: n*n < 1000n
  id: square
  note: false, and not linear
- {claim: 'sum(k, 1, n, k*k) <= n^3', to: 20, id: bounded}
---
claim: a(a(n) + a(n - 1)) = n for n >= 2
defs: a(n) = [n/sqrt(2) + d]
solve: d
id: shifts
---
claim: partition(A, B)
defs: |
  A(n) = ⌊n√2⌋
  B(n) = A(n) + 2n
---
claim: word(n) > exists
defs: [exists = 1/2, word(n) = 2n]
id: later-keywords
