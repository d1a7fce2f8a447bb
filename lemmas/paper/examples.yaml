- path: examples/wythoff-identity.yaml
  cites: OEIS A000201
  args: [prove, "A(A(n)) = B(n) - 1", --def, "A(n) = floor(n*phi)", --def, "B(n) = floor(n*phi^2)"]

- path: examples/a341239-bounds.yaml
  cites: OEIS A341239
  args: [prove, "1 < (2 + sqrt(2))*n - floor((1 + sqrt(2))*floor(n*sqrt(2))) < 3"]

- path: examples/a003151-a003152-partition.yaml
  cites: OEIS A003151, A003152
  args:
    - prove
    - partition(A003151, A003152)
    - --def=A003151(n) = floor(n*(1 + sqrt(2)))
    - --def=A003152(n) = floor(n*(1 + 1/sqrt(2)))

- path: examples/wythoff-partition.yaml
  args: [prove, "partition(B(n), A(A(n)), A(B(n)))", --def, "A(n) = floor(n*phi)", --def, "B(n) = floor(n*phi^2)"]

# The shift is 2*sqrt(2) - 2, the last one that works, rounded up at the tenth place.
- path: examples/rounded-shift.yaml
  expect: refuted
  args: [prove, "a(a(a(n) + a(n - 1))) = a(n)", --def, "a(n) = floor(n/sqrt(2) + 0.8284271248)", --from, 2]

- path: examples/late-crossing.yaml
  expect: refuted
  args: [prove, "floor(n*sqrt(2)) < 1.41421356237*n + 1"]

- path: examples/hofstadter-g-shifts.yaml
  cites: OEIS A005206
  args: [prove, "G(n) = n - G(G(n - 1))", --def, "G(n) = floor(n/phi + d)", --solve, d]

# The paper's substitution with the image of 7 in another order, which keeps its matrix.
- path: examples/wrong-substitution.yaml
  args: [substitution, --defects, 2, --rule, 3 -> 3 4, --rule, 4 -> 3 7, --rule, 7 -> 7 3 7]
  expect: refuted
