# Sequences that are given by a recurrence, a set, a sum or a morphism.

- path: examples/hofstadter-closed-form.yaml
  cites: OEIS A005206
  args: [describe, G(n), --def=G(0) = 0, "--def=G(n) = n - G(G(n - 1))"]

- path: examples/married-functions-differ.yaml
  cites: OEIS A005378, A005379
  args:
    - describe
    - F(n) > M(n)
    - "--def=F(0) = 1; F(n) = n - M(F(n - 1))"
    - "--def=M(0) = 0; M(n) = n - F(M(n - 1))"

- path: examples/wythoff-pairs-greedy.yaml
  cites: OEIS A000201, A001950
  args:
    - prove
    - A(n) = floor(n*phi) and B(n) = floor(n*phi^2)
    - "--def=A(n) = mex{A(i), B(i) : 1 <= i < n}"
    - --def=B(n) = A(n) + n

- path: examples/fibonacci-word-ones-so-far.yaml
  cites: OEIS A003849
  args: [describe, "w(1) + ... + w(n)", "--def=w = word(0 -> 01, 1 -> 0; 0)"]

- path: examples/beatty-intersection-gaps.yaml
  cites: OEIS A351415
  args:
    - prove
    - a(n + 1) - a(n) in {2, 3, 4, 5, 6}
    - --def=a = intersection of P and Q
    - --def=P(k) = floor(k*phi)
    - --def=Q(k) = floor(k*sqrt(5))

- path: examples/hofstadter-q-falls.yaml
  cites: OEIS A005185
  expect: refuted
  args: [prove, Q(n) <= Q(n + 1), --def=Q(1) = Q(2) = 1, "--def=Q(n) = Q(n - Q(n - 1)) + Q(n - Q(n - 2))"]
