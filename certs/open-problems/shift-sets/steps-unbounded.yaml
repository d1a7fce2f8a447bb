format: 2
id: steps-unbounded
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - A(k, n) = iterate(x, k, n, a(x))
    - "Step(k, n) := A(k, n - 1) < A(k, n)"
  formula: "r >= 1 implies (forall k >= 0: forall m: exists n >= m: Step(k, n))"
proof:
  uses:
    - name: first_index
      id: first-index
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
      formula: "r >= 1 implies (forall y: exists n: y <= n/alpha + d < y + 1/alpha)"
    - name: step_lifts
      id: step-lifts
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - A(k, n) = iterate(x, k, n, a(x))
        - "Step(k, n) := A(k, n - 1) < A(k, n)"
      formula: "r >= 1 implies (forall k >= 0: forall n, y: Step(k, y) and y <= n/alpha + d < y + 1/alpha implies Step(k + 1, n))"
  steps:
    - "have goal: r >= 1 implies (forall k >= 0: forall m: exists n >= m: Step(k, n))"
    - "obtain h: k0 from goal.2"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - let t = 1/sqrt(r)
    - "case h2: 4 of induction[k: k >= 0 and (exists m: forall n: m > n or iterate(x, k, n - 1, floor(d + t*x)) >= iterate(x, k, n, floor(d + t*x)))](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "obtain h4: m from h3.3"
    - "aside h5: r >= 0"
    - arithmetic goal.1 + tight(h5)
    - "case h6: 2 of root(r)"
    - contradiction h6, h5
    - "aside h7: sqrt(r) >= 1"
    - arithmetic h7 + goal.1 + h6.1*h7 + h6.2
    - "aside h8: sqrt(r) > 0"
    - arithmetic h7 + h8
    - "aside h9: sqrt(r) != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(sqrt(r))"
    - contradiction h10, h9
    - "case h11: 2 of h4(m)"
    - arithmetic h11
    - "have h12: not k = 0"
    - "case h13: 2 of equals[z: iterate(x, z, m - 1, floor(d + t*x))](k, 0)"
    - contradiction h13, h12
    - "case h14: 2 of equals[z: iterate(x, z, m, floor(d + t*x))](k, 0)"
    - contradiction h14, h12
    - "have h15: iterate(x, k, m, floor(d + t*x)) > iterate(x, k, m - 1, floor(d + t*x))"
    - "fact h16: iterate_none[x: floor(d + t*x)]"
    - arithmetic h15 + (-1)*h13 + h14 + (-1)*h16(m - 1) + h16(m)
    - contradiction h11, h15
    - "have h13: alpha > 0"
    - arithmetic h13 + h7
    - "case h14: 2 of h12"
    - contradiction h14, h3.1
    - "case h15: 4 of h3.4(k - 1)"
    - arithmetic tight(h14) + tight(h15)
    - arithmetic h15
    - arithmetic tight(h14) + tight(h15)
    - "have h16: exists y: y >= a(m) + 1 and Step(k - 1, y)"
    - contradiction h15(floor(d + t*m) + 1), h16
    - "obtain h17: y from h16"
    - "case h18: 2 of first_index(r, d)"
    - contradiction h18, goal.1
    - "have h19: exists n: y <= n/alpha + d < y + 1/alpha"
    - contradiction h18(y), h19
    - "obtain h20: n from h19"
    - "have h21: n >= m"
    - "have h22: (n - m)/alpha > 0"
    - arithmetic h22 + h17.1 + h20.1 + floor(d + t*m).2
    - arithmetic tight(h21) + h22*h13 + (m - n)*h10
    - "case h22: 2 of step_lifts(r, d)"
    - contradiction h22, goal.1
    - "case h23: 2 of h22(k - 1)"
    - arithmetic tight(h14) + tight(h23)
    - "case h24: 4 of h23(n, y)"
    - contradiction h24, h17.2
    - contradiction h24, h20.1
    - contradiction h24, h20.2
    - "have h25: iterate(x, k, n, floor(d + t*x)) > iterate(x, k, n - 1, floor(d + t*x))"
    - contradiction h24, h25
    - "case h26: 2 of h4(n)"
    - contradiction h26, h21
    - contradiction h26, h25
    - "aside h: 1 > r or (forall k: 0 > k or (forall m: forall n: m > n or k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: k from h.2"
    - "obtain h5: m from h4.2"
    - "obtain h6: n from h5"
    - "case h7: 2 of h6.2"
    - contradiction h7, h4.1
    - "obtain h8: x from h7"
    - "case h9: 2 of h8"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
