format: 2
id: seed-floors
kind: derivation
claim:
  formula: "forall real x, y: floor(x) + floor(y) <= floor(x + y)"
proof:
  steps:
    - "have goal: forall real x, y: floor(x) + floor(y) <= floor(x + y)"
    - "obtain h: x from goal"
    - "obtain h1: y from h"
    - arithmetic tight(h1) + floor(x).1 + floor(y).1 + floor(x + y).2
---
format: 2
id: seed-halves
kind: derivation
claim:
  formula: "forall k >= 0: floor(k/2) + floor((k + 1)/2) = k"
proof:
  steps:
    - "have goal: forall k >= 0: floor(k/2) + floor((k + 1)/2) = k"
    - "obtain h: k from goal"
    - "aside h1: 2*floor(k/2) + 1 >= k"
    - arithmetic tight(h1) + 2*floor(k/2).2
    - "fact h2: floor(k/2 + 1/2)"
    - "aside h3: 2*floor(k/2 + 1/2) >= k"
    - arithmetic tight(h3) + 2*h2.2
    - "case h4: 2 of h.2"
    - arithmetic h1 + h3 + 2*tight(h4)
    - arithmetic floor(k/2).1 + h2.1 + tight(h4)
---
format: 2
id: seed-root
kind: derivation
claim:
  formula: "forall k >= 1: sqrt(k) <= k"
proof:
  steps:
    - "have goal: forall k >= 1: sqrt(k) <= k"
    - "obtain h: k from goal"
    - "aside h1: k >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(k)"
    - contradiction h2, h1
    - arithmetic h.1 + 2*h.2 + (sqrt(k) - 1)^2 + (-1)*h2.2
    - "aside h: forall k: 1 > k or k >= 0"
    - "obtain h1: k from h"
    - arithmetic h1.1 + tight(h1.2)
---
format: 2
id: seed-quotient
kind: derivation
claim:
  formula: "forall real x > 1: 1/x < 1"
proof:
  steps:
    - "have goal: forall real x > 1: 1/x < 1"
    - "obtain h: x from goal"
    - "aside h1: x > 0"
    - arithmetic h.1 + h1
    - "aside h2: x != 0"
    - arithmetic (-1)*h2 + h1
    - "case h3: 2 of quotient(x)"
    - contradiction h3, h2
    - arithmetic h.1 + h.2*h1 + (-1)*h3
    - "aside h: forall real x: 1 >= x or x != 0"
    - "obtain h1: x from h"
    - arithmetic h1.1 + (-1)*h1.2
---
format: 2
id: seed-triangle
kind: derivation
claim:
  defs:
    - T(k) = sum(j, 1, k, j)
  formula: "forall k >= 0: 2*T(k) = k*(k + 1)"
proof:
  steps:
    - "have goal: forall k >= 0: 2*T(k) = k*(k + 1)"
    - "obtain h: k0 from goal"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and 2*sum(j, 1, k, j) != k + k^2](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "fact h4: sum_empty[j: j]"
    - "fact h5: h4(1, k)"
    - "case h6: 4 of h3.4(k - 1)"
    - "case h7: 2 of h5"
    - contradiction h7, h6
    - "case h8: 2 of h3.3"
    - arithmetic tight(h6) + 2*h7 + tight(h8) + h3.1*tight(h6)
    - arithmetic (-8)*h7 + 4*tight(h8) + (2*k + 1)^2
    - arithmetic h6
    - "case h7: 2 of h5"
    - contradiction h7, h6
    - "case h8: 2 of h3.3"
    - arithmetic tight(h6) + 2*h7 + tight(h8) + h3.1*tight(h6)
    - arithmetic (-8)*h7 + 4*tight(h8) + (2*k + 1)^2
    - "fact h7: h4(1, k - 1)"
    - "fact h8: sum_last[j: j]"
    - "case h9: 2 of h3.3"
    - "case h10: 1 of h8(1, k)"
    - arithmetic h6 + tight(h9) + 2*h10
    - "case h11: 2 of h7"
    - arithmetic tight(h10) + h11
    - "case h12: 2 of h5"
    - contradiction h12, h10
    - arithmetic h6 + tight(h9) + 2*tight(h10) + (-2)*h11 + 2*h12
    - "case h10: 1 of h8(1, k)"
    - arithmetic (-1)*h6 + tight(h9) + (-2)*h10
    - "case h11: 2 of h7"
    - arithmetic tight(h10) + h11
    - "case h12: 2 of h5"
    - contradiction h12, h10
    - arithmetic 2*h3.1 + (-1)*h6 + tight(h9) + 2*h11 + (-2)*h12
---
format: 2
id: seed-citing
kind: derivation
claim:
  defs:
    - T(k) = sum(j, 1, k, j)
  formula: "forall k >= 1: T(k) >= k"
proof:
  uses:
    - name: seed_triangle
      id: seed-triangle
      defs:
        - T(k) = sum(j, 1, k, j)
      formula: "forall k >= 0: 2*T(k) = k*(k + 1)"
  steps:
    - "have goal: forall k >= 1: T(k) >= k"
    - "obtain h: k from goal"
    - "case h1: 2 of seed_triangle(k)"
    - arithmetic h.1 + tight(h1)
    - arithmetic 8*tight(h.2) + 4*h1 + (2*k - 1)^2
---
format: 2
id: seed-doubling
kind: derivation
claim:
  formula: "forall k >= 0: iterate(x, k, 1, 2*x) > k"
proof:
  steps:
    - "have goal: forall k >= 0: iterate(x, k, 1, 2*x) > k"
    - "obtain h: k0 from goal"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and k >= iterate(x, k, 1, 2*x)](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "fact h4: equals[z: iterate(x, z, 1, 2*x)](k)"
    - "fact h5: iterate_none[x: 2*x]"
    - "case h6: 4 of h3.4(k - 1)"
    - "aside h7: k = 0"
    - "case h8: 2 of h7"
    - contradiction h8, h3.1
    - arithmetic tight(h6) + tight(h8)
    - "case h8: 2 of h4(0)"
    - contradiction h8, h7
    - arithmetic h3.3 + tight(h6) + h8 + h5(1)
    - arithmetic h6
    - "aside h7: k = 0"
    - "case h8: 2 of h7"
    - contradiction h8, h3.1
    - arithmetic tight(h6) + tight(h8)
    - "case h8: 2 of h4(0)"
    - contradiction h8, h7
    - arithmetic h3.3 + tight(h6) + h8 + h5(1)
    - "case h7: 2 of iterate_last[x: 2*x](1, k)"
    - "aside h8: k = 0"
    - "case h9: 2 of h8"
    - contradiction h9, h3.1
    - arithmetic tight(h7) + tight(h9)
    - "case h9: 2 of h4(0)"
    - contradiction h9, h8
    - arithmetic h3.3 + tight(h7) + h9 + h5(1)
    - "aside h8: k > 0"
    - "aside h9: k = 0"
    - "case h10: 2 of h9"
    - contradiction h10, h3.1
    - contradiction h10, h8
    - "case h10: 2 of h4(0)"
    - contradiction h10, h9
    - arithmetic h3.3 + h8 + h10 + h5(1)
    - "aside h9: k = 1"
    - "case h10: 2 of h9"
    - arithmetic tight(h8) + tight(h10)
    - arithmetic h3.3 + 2*h6 + h7 + tight(h10)
    - "case h10: 2 of equals[z: iterate(x, z - 1, 1, 2*x)](k, 1)"
    - contradiction h10, h9
    - arithmetic h3.3 + h6 + h7 + h10 + h5(1)
    - "aside h: forall k: 0 > k or k >= 0"
    - "obtain h1: k from h"
    - contradiction h1.2, h1.1
---
format: 2
id: seed-greatest
kind: derivation
claim:
  formula: "forall k >= 0: greatest(j, 0, k, j) = k"
proof:
  steps:
    - "have goal: forall k >= 0: greatest(j, 0, k, j) = k"
    - "obtain h: k from goal"
    - "case h1: 2 of greatest[j: j](0, k)"
    - contradiction h1, h.1
    - "obtain h2: i from h1.2"
    - "case h3: 1 of h.2"
    - arithmetic h2.2 + (-1)*h2.3 + tight(h3)
    - "case h4: 3 of h1.1(greatest(j, 0, k, j))"
    - arithmetic h2.1 + h2.3 + tight(h4)
    - arithmetic tight(h3) + tight(h4)
    - "case h5: 3 of h1.1(k)"
    - contradiction h5, h.1
    - contradiction h5, h4
    - contradiction h5, h3
    - "aside h: forall k: 0 > k or k >= 0"
    - "obtain h1: k from h"
    - contradiction h1.2, h1.1
---
format: 2
id: seed-refuted
kind: derivation
claim:
  formula: "forall k >= 1: forall real x: k*x^2 > x"
  refuted: true
  at: [2, 1/2]
proof:
  steps:
    - "have goal: 1 >= 0 and 0 >= 0"
    - "case h: 2 of goal"
    - arithmetic h
    - arithmetic h
---
format: 2
id: seed-witness
kind: derivation
claim:
  formula: "exists k >= 0: 1 < abs(k) < 3"
  at: [2]
proof:
  steps:
    - "case h: 2 of branch[: 0 > 2](-2, 2)"
    - arithmetic h.1
    - "have goal: 2 >= 0 and if(0 > 2, -2, 2) > 1 and 3 > if(0 > 2, -2, 2)"
    - "case h1: 3 of goal"
    - contradiction h1, h.1
    - arithmetic h.2 + h1
    - arithmetic (-1)*h.2 + h1
---
format: 2
id: seed-arbitrary
kind: derivation
claim:
  arbitrary: [real t, function f(x), condition P(k)]
  formula: t = 1 and P(t) implies f(t) = f(1) and P(2*t - t)
proof:
  steps:
    - "have goal: t = 1 and P(t) implies f(t) = f(1) and P(2*t - t)"
    - "case h: 1 of goal.3"
    - contradiction h, goal.2
    - "aside h1: 1 = t"
    - "case h2: 2 of h1"
    - arithmetic (-1)*goal.1 + h2
    - arithmetic goal.1 + h2
    - "case h2: 2 of equals[z: f(z)](1, t)"
    - contradiction h2, h1
    - "case h3: 2 of h"
    - arithmetic h3 + (-1)*h2
    - arithmetic h3 + h2
