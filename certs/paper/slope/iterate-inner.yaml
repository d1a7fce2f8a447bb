format: 2
id: iterate-inner
kind: derivation
claim:
  arbitrary: [function f(x)]
  formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
proof:
  steps:
    - "have goal: forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
    - "obtain h: k0 from goal"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and (exists real y: iterate(x, k + 1, y, f(x)) != iterate(x, k, f(y), f(x)))](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "obtain h4: y from h3.3"
    - "fact h5: iterate_last[x: f(x)]"
    - "case h6: 2 of h5(y, k + 1)"
    - contradiction h6, h3.1
    - let t = iterate(x, k, y, f(x))
    - "fact h7: equals[z: f(z)]"
    - "have h8: not k = 0"
    - "case h9: 2 of equals[z: iterate(x, z, f(y), f(x))](k, 0)"
    - contradiction h9, h8
    - "case h10: 2 of equals[z: iterate(x, z, y, f(x))](k, 0)"
    - contradiction h10, h8
    - "fact h11: iterate_none[x: f(x)]"
    - "aside h12: t = y"
    - "case h13: 2 of h12"
    - arithmetic h10 + h11(y) + h13
    - arithmetic (-1)*h10 + (-1)*h11(y) + h13
    - "case h13: 2 of h7(t, y)"
    - contradiction h13, h12
    - "case h14: 2 of h4"
    - arithmetic h14 + h6 + (-1)*h9 + (-1)*h11(f(y)) + h13
    - arithmetic h14 + (-1)*h6 + h9 + h11(f(y)) + (-1)*h13
    - "case h9: 2 of h8"
    - contradiction h9, h3.1
    - "case h10: 4 of h3.4(k - 1)"
    - arithmetic tight(h9) + tight(h10)
    - arithmetic h10
    - arithmetic tight(h9) + tight(h10)
    - "case h11: 2 of h5(f(y), k)"
    - arithmetic tight(h9) + tight(h11)
    - let t1 = iterate(x, k - 1, f(y), f(x))
    - "aside h12: t1 = t"
    - "case h13: 2 of h12"
    - arithmetic (-1)*h10(y) + h13
    - arithmetic h10(y) + h13
    - "case h13: 2 of h7(t1, t)"
    - contradiction h13, h12
    - "case h14: 2 of h4"
    - arithmetic h14 + h6 + (-1)*h11 + (-1)*h13
    - arithmetic h14 + (-1)*h6 + h11 + h13
    - "aside h: forall k: 0 > k or (forall real y: k + 1 >= 0 and k >= 0)"
    - "obtain h1: k from h"
    - "obtain h2: y from h1.2"
    - "case h3: 2 of h2"
    - arithmetic h1.1 + tight(h3)
    - contradiction h3, h1.1
