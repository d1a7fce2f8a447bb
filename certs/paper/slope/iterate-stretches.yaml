format: 2
id: iterate-stretches
kind: derivation
claim:
  arbitrary: [real c, real d]
  defs:
    - a(n) = floor(c*n + d)
  formula: "c > 0 implies (forall k >= 0: exists real p, B: p > 0 and (forall real u, v: p*(u - v) - B <= iterate(x, k, u, a(x)) - iterate(x, k, v, a(x))))"
proof:
  steps:
    - "have goal: c > 0 implies (forall k >= 0: exists real p, B: p > 0 and (forall real u, v: p*(u - v) - B <= iterate(x, k, u, a(x)) - iterate(x, k, v, a(x))))"
    - "obtain h: k0 from goal.2"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and (forall real p: forall real B: 0 >= p or (exists real u: exists real v: u*p + iterate(x, k, v, floor(d + c*x)) > B + v*p + iterate(x, k, u, floor(d + c*x))))](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "have h4: not k = 0"
    - "have h5: 1 > 0 and (forall real u: forall real v: v + iterate(x, k, u, floor(d + c*x)) >= u + iterate(x, k, v, floor(d + c*x)))"
    - "case h6: 2 of h5"
    - arithmetic h6
    - "obtain h7: u from h6"
    - "obtain h8: v from h7"
    - "case h9: 2 of equals[z: iterate(x, z, u, floor(d + c*x))](k, 0)"
    - contradiction h9, h4
    - "case h10: 2 of equals[z: iterate(x, z, v, floor(d + c*x))](k, 0)"
    - contradiction h10, h4
    - "fact h11: iterate_none[x: floor(d + c*x)]"
    - arithmetic h8 + h9 + (-1)*h10 + h11(u) + (-1)*h11(v)
    - contradiction h3.3(1, 0), h5
    - "case h5: 2 of h4"
    - contradiction h5, h3.1
    - "case h6: 4 of h3.4(k - 1)"
    - arithmetic tight(h5) + tight(h6)
    - arithmetic h6
    - arithmetic tight(h5) + tight(h6)
    - "have h7: exists real p: exists real B: p > 0 and (forall real u, v: p*(u - v) - B <= iterate(x, k - 1, u, a(x)) - iterate(x, k - 1, v, a(x)))"
    - contradiction h6, h7
    - "obtain h8: p from h7"
    - "obtain h9: B from h8"
    - "aside h10: c > 0"
    - contradiction goal.1, h10
    - "have h11: c*p > 0 and (forall real u: forall real v: iterate(x, k, u, floor(d + c*x)) + c*v*p + c*B + 1 >= iterate(x, k, v, floor(d + c*x)) + c*u*p)"
    - "have h12: c*p > 0"
    - arithmetic h12 + h9.1*goal.1
    - "have h13: forall real u, v: c*p*(u - v) - c*B - 1 <= iterate(x, k, u, a(x)) - iterate(x, k, v, a(x))"
    - "obtain h14: u from h13"
    - "obtain h15: v from h14"
    - "have h16: p*(u - v) - B <= iterate(x, k - 1, u, a(x)) - iterate(x, k - 1, v, a(x))"
    - contradiction h9.2(u, v), h16
    - "fact h17: iterate_last[x: floor(d + c*x)]"
    - "case h18: 2 of h17(u, k)"
    - arithmetic tight(h5) + tight(h18)
    - "case h19: 2 of h17(v, k)"
    - arithmetic tight(h5) + tight(h19)
    - arithmetic h15 + floor(d + c*iterate(x, k - 1, u, floor(d + c*x))).2 + h18 + floor(d + c*iterate(x, k - 1, v, floor(d + c*x))).1 + (-1)*h19 + h16*h10
    - "case h14: 2 of h11"
    - contradiction h14, h12
    - contradiction h14, h13
    - contradiction h3.3(c*p, c*B + 1), h11
    - "aside h: 0 >= c or (forall k: 0 > k or (forall real p: forall real B: 0 >= p or (forall real u: forall real v: k >= 0)))"
    - "obtain h1: k from h.2"
    - "obtain h2: p from h1.2"
    - "obtain h3: B from h2"
    - "obtain h4: u from h3.2"
    - "obtain h5: v from h4"
    - contradiction h5, h1.1
