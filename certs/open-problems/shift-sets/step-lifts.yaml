format: 2
id: step-lifts
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - A(k, n) = iterate(x, k, n, a(x))
    - "Step(k, n) := A(k, n - 1) < A(k, n)"
  formula: "r >= 1 implies (forall k >= 0: forall n, y: Step(k, y) and y <= n/alpha + d < y + 1/alpha implies Step(k + 1, n))"
proof:
  uses:
    - name: iterate_inner
      id: iterate-inner
      arbitrary: [function f(x)]
      formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 1 implies (forall k >= 0: forall n, y: Step(k, y) and y <= n/alpha + d < y + 1/alpha implies Step(k + 1, n))"
    - "obtain h: k from goal.2"
    - "obtain h1: n from h.2"
    - "obtain h2: y from h1"
    - "aside h3: r >= 0"
    - arithmetic goal.1 + tight(h3)
    - "case h4: 2 of root(r)"
    - contradiction h4, h3
    - "aside h5: sqrt(r) >= 1"
    - arithmetic h5 + goal.1 + h4.1*h5 + h4.2
    - "have h6: 0 < 1/alpha <= 1"
    - "have h7: alpha >= 1"
    - contradiction h5, h7
    - "aside h8: sqrt(r) > 0"
    - arithmetic h7 + h8
    - "aside h9: sqrt(r) != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(sqrt(r))"
    - contradiction h10, h9
    - "aside h11: t > 0"
    - arithmetic h8*h11 + h10
    - "case h12: 2 of h6"
    - contradiction h12, h11
    - arithmetic h7 + h12*h8 + (-1)*h10
    - "case h7: 2 of iterate_inner[x: floor(d + t*x)](k)"
    - contradiction h7, h.1
    - "aside h8: floor(d + t*n) = y"
    - "fact h9: floor(d + t*n)"
    - "case h10: 2 of h8"
    - arithmetic h2.2 + h9.2 + tight(h10)
    - arithmetic h2.3 + h6.2 + h9.1 + tight(h10)
    - "fact h9: equals[z: iterate(x, k, z, floor(d + t*x))]"
    - "case h10: 2 of h9(floor(d + t*n), y)"
    - contradiction h10, h8
    - "have h11: A(k + 1, n) = A(k, y)"
    - "case h12: 2 of h11"
    - arithmetic h7(n) + tight(h12) + h10
    - arithmetic (-1)*h7(n) + tight(h12) + (-1)*h10
    - let t1 = floor(d - t + t*n)
    - "fact h12: floor(d - t + t*n)"
    - "aside h13: y > t1"
    - arithmetic h2.3 + h12.1 + h13
    - "aside h14: t1 + 1 = y"
    - "case h15: 2 of h14"
    - arithmetic h2.2 + h6.2 + h12.2 + tight(h15)
    - arithmetic tight(h13) + tight(h15)
    - "case h15: 2 of h9(t1, y - 1)"
    - contradiction h15, h14
    - "have h16: A(k + 1, n - 1) = A(k, y - 1)"
    - "fact h17: h7(n - 1)"
    - "case h18: 2 of h16"
    - arithmetic h17 + tight(h18) + h15
    - arithmetic (-1)*h17 + tight(h18) + (-1)*h15
    - arithmetic h2.4 + tight(h2.1) + h11 + (-1)*h16
    - "aside h: 1 > r or (forall k: 0 > k or (forall n: forall y: k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and (iterate(x, k, y - 1, floor(d + t*x)) >= iterate(x, k, y, floor(d + t*x)) or r >= 0 and sqrt(r) != 0) and (iterate(x, k, y - 1, floor(d + t*x)) >= iterate(x, k, y, floor(d + t*x)) or y > d + t*n or d + t*n >= t + y or k + 1 >= 0 and (forall real x: r >= 0 and sqrt(r) != 0))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: k from h.2"
    - "obtain h5: n from h4.2"
    - "obtain h6: y from h5"
    - "case h7: 4 of h6"
    - contradiction h7, h4.1
    - "obtain h8: x from h7"
    - "case h9: 2 of h8"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
    - "case h8: 2 of h7.2"
    - arithmetic h.1 + tight(h8)
    - arithmetic h3 + (-1)*h8
    - "case h8: 2 of h7.4"
    - arithmetic h4.1 + tight(h8)
    - "obtain h9: x from h8"
    - "case h10: 2 of h9"
    - arithmetic h.1 + tight(h10)
    - arithmetic h3 + (-1)*h10
