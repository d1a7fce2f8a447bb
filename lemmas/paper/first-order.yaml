# Claims with quantifiers, decided by automata.

- path: examples/wythoff-sums.yaml
  cites: OEIS A000201
  args: [describe, "there are i, j >= 1 such that n = floor(i*phi) + floor(j*phi)"]

- path: examples/wythoff-mixed-sums.yaml
  cites: OEIS A259598
  args: [describe, "forall i, j >= 1: floor(i*phi) + floor(j*phi^2) != n"]

- path: examples/upper-wythoff-triples.yaml
  cites: OEIS A001950
  expect: refuted
  args:
    - prove
    - "forall n >= 20: exists i, j, k >= 1: n = B(i) + B(j) + B(k)"
    - --def=B(k) = floor(k*phi^2)

- path: examples/fibonacci-word-no-fourth-power.yaml
  cites: OEIS A003849
  args:
    - prove
    - "forall start >= 0: forall p >= 1: exists k >= start: k < start + 3*p and w(k) != w(k + p)"
    - --def=w(k) = floor((k + 2)/phi^2) - floor((k + 1)/phi^2)

- path: examples/root-19-word-cube.yaml
  args:
    - prove
    - "exists p >= 100: exists start >= 1: forall k >= start: k < start + 2*p implies w(k) = w(k + p)"
    - --def=w(k) = floor((k + 1)*sqrt(19)) - floor(k*sqrt(19))

- path: examples/pell-digits-of-a-beatty-sequence.yaml
  cites: OEIS A003151
  args: [prove, 'n in S iff pell(n) matches ".*[12]0(00)*"', --def, "S(k) = floor(k*(1 + sqrt(2)))"]
