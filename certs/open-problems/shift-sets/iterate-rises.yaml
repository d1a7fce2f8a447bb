format: 2
id: iterate-rises
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - A(k, n) = iterate(x, k, n, a(x))
  formula: "r >= 1 implies (forall k >= 0: forall real u, v: u <= v implies A(k, u) <= A(k, v))"
proof:
  uses:
    - name: iterate_monotone
      id: iterate-monotone
      arbitrary: [function f(x)]
      formula: "(forall real u, v: u <= v implies f(u) <= f(v)) implies (forall k >= 0: forall real u, v: u <= v implies iterate(x, k, u, f(x)) <= iterate(x, k, v, f(x)))"
  steps:
    - "have goal: r >= 1 implies (forall k >= 0: forall real u, v: u <= v implies A(k, u) <= A(k, v))"
    - "obtain h: k from goal.2"
    - "obtain h1: u from h.2"
    - "obtain h2: v from h1"
    - "aside h3: r >= 0"
    - arithmetic goal.1 + tight(h3)
    - "case h4: 2 of root(r)"
    - contradiction h4, h3
    - "aside h5: sqrt(r) >= 1"
    - arithmetic h5 + goal.1 + h4.1*h5 + h4.2
    - "have h6: alpha > 0"
    - arithmetic h6 + h5
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - let t = 1/sqrt(r)
    - "aside h9: t > 0"
    - arithmetic h6*h9 + h8
    - "case h10: 1 of iterate_monotone[x: floor(d + t*x)]"
    - "case h11: 2 of h10(k)"
    - contradiction h11, h.1
    - "case h12: 2 of h11(u, v)"
    - contradiction h12, h2.1
    - contradiction h12, h2.2
    - "obtain h11: x from h10"
    - "obtain h12: y from h11"
    - arithmetic tight(h12.2) + floor(d + t*x).1 + floor(d + t*y).2 + h9*h12.1
    - "aside h: 1 > r or (forall k: 0 > k or (forall real u: forall real v: u > v or k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0)))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: k from h.2"
    - "obtain h5: u from h4.2"
    - "obtain h6: v from h5"
    - "case h7: 2 of h6.2"
    - contradiction h7, h4.1
    - "obtain h8: x from h7"
    - "case h9: 2 of h8"
    - arithmetic h.1 + tight(h9)
    - arithmetic h3 + (-1)*h9
