# The page's examples. The first is run when the page opens. page_test.go has the verdict of each.
- name: Wythoff's identity
  claim: A(A(n)) = B(n) - 1
  defs: ["A(n) = floor(n*phi)", "B(n) = floor(n*phi^2)"]

- name: A partition
  claim: A and B partition the positive integers
  defs: ["A(n) = [n√2]", "B(n) = A(n) + 2n"]

- name: A late failure
  claim: a(a(a(n) + a(n-1))) = a(n)
  defs: ["a(n) = [n/√2 + 0.8284271248]"]
  from: 2

- name: Which shifts work?
  claim: a(a(a(n) + a(n-1))) = a(n)
  defs: ["a(n) = [n/√2 + d]"]
  from: 2
  solve: d

- name: Sums of two terms
  claim: "forall n >= 4: exists i >= 1: exists j >= 1: A(i) + A(j) = n"
  defs: ["A(n) = floor(n*phi)"]

- name: A recurrence # OEIS A005206
  claim: G(n) = floor((n + 1)/phi)
  defs: ["G(0) = 0", "G(n) = n - G(G(n - 1))"]

- name: A morphic word # OEIS A283965
  claim: -1 < n*sqrt(3) - a(n) < 2
  defs: ["w = word(0 -> 1, 1 -> 1010; 1)", "a = {k >= 1 : w(k) = 1}"]

- name: Real variables
  claim: "forall real x: forall m >= 1: floor(floor(x)/m) = floor(x/m)"
