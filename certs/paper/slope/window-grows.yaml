format: 2
id: window-grows
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 1 implies (exists real B: forall n: B <= S(n) - r*c*n <= B + r)"
proof:
  uses:
    - name: sum_affine
      id: sum-affine
      arbitrary: [function f(x)]
      formula: "forall real p, c, d: forall a, b: a - 1 <= b implies sum(j, a, b, p*f(j) + c*j + d) = p*sum(j, a, b, f(j)) + (b - a + 1)*(c*(a + b)/2 + d)"
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
    - name: sum_at_most
      id: sum-at-most
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
  steps:
    - "have goal: r >= 1 implies (exists real B: forall n: B <= S(n) - r*c*n <= B + r)"
    - "have h: forall n: r + sum(j, 0, r - 1, floor(d - c*j + c*n)) + r^2*c/2 >= r*c/2 + r*c*n + r*d and r*c/2 + r*c*n + r*d >= sum(j, 0, r - 1, floor(d - c*j + c*n)) + r^2*c/2"
    - "obtain h1: n from h"
    - "case h2: 2 of sum_affine[j: d + c*n - c*j - floor(d + c*n - c*j)](-1, -c, d + c*n, 0, r - 1)"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 3 of sum_at_least[j: d + c*n - c*j - floor(d + c*n - c*j)](0, 0, r - 1)"
    - arithmetic goal.1 + tight(h3)
    - "obtain h4: i from h3"
    - contradiction floor(d + c*n - c*i).1, h4.3
    - "case h4: 1 of h1"
    - arithmetic (-1)*h2 + h3 + h4
    - "case h5: 2 of sum_at_most[j: d + c*n - c*j - floor(d + c*n - c*j)](1, 0, r - 1)"
    - arithmetic goal.1 + tight(h5)
    - arithmetic h2 + h4 + h5
    - "obtain h6: i from h5"
    - arithmetic h6.3 + floor(d + c*n - c*i).2
    - contradiction goal.2(r*c/2 - r + r*d - r^2*c/2), h
