format: 2
id: iterate-monotone
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "(forall real u, v: u <= v implies f(u) <= f(v)) implies (forall k >= 0: forall real u, v: u <= v implies iterate(x, k, u, f(x)) <= iterate(x, k, v, f(x)))"
proof:
  steps:
    - "have goal: (forall real u, v: u <= v implies f(u) <= f(v)) implies (forall k >= 0: forall real u, v: u <= v implies iterate(x, k, u, f(x)) <= iterate(x, k, v, f(x)))"
    - "have rises: forall real u, v: u <= v implies f(u) <= f(v)"
    - contradiction goal.1, rises
    - "obtain h: k0 from goal.2"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and (exists real u: exists real v: v >= u and iterate(x, k, u, f(x)) > iterate(x, k, v, f(x)))](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "obtain h4: u from h3.3"
    - "obtain h5: v from h4"
    - "have h6: not k = 0"
    - "case h7: 2 of equals[z: iterate(x, z, u, f(x))](k, 0)"
    - contradiction h7, h6
    - "case h8: 2 of equals[z: iterate(x, z, v, f(x))](k, 0)"
    - contradiction h8, h6
    - "fact h9: iterate_none[x: f(x)]"
    - arithmetic h5.2 + h5.1 + (-1)*h7 + h8 + (-1)*h9(u) + h9(v)
    - "case h7: 2 of h6"
    - contradiction h7, h3.1
    - "case h8: 4 of h3.4(k - 1)"
    - arithmetic tight(h7) + tight(h8)
    - arithmetic h8
    - arithmetic tight(h7) + tight(h8)
    - "case h9: 2 of h8(u, v)"
    - contradiction h9, h5.1
    - "case h10: 2 of rises(iterate(x, k - 1, u, f(x)), iterate(x, k - 1, v, f(x)))"
    - contradiction h10, h9
    - "fact h11: iterate_last[x: f(x)]"
    - "case h12: 2 of h11(u, k)"
    - arithmetic tight(h7) + tight(h12)
    - "case h13: 2 of h11(v, k)"
    - arithmetic tight(h7) + tight(h13)
    - arithmetic h5.2 + h10 + (-1)*h12 + h13
    - "aside h: (exists real u: exists real v: v >= u and f(u) > f(v)) or (forall k: 0 > k or (forall real u: forall real v: u > v or k >= 0))"
    - "obtain h1: k from h.2"
    - "obtain h2: u from h1.2"
    - "obtain h3: v from h2"
    - contradiction h3.2, h1.1
