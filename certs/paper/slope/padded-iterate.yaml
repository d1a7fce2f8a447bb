format: 2
id: padded-iterate
kind: derivation
claim:
  arbitrary: [real c, real d]
  defs:
    - a(n) = floor(c*n + d)
    - padded(k) = if(k < 1, 0, a(k))
  formula: "c > 0 implies (forall k >= 0: exists real Y: forall real y >= Y: iterate(x, k, y, padded(x)) = iterate(x, k, y, a(x)))"
proof:
  uses:
    - name: iterate_inner
      id: iterate-inner
      arbitrary: [function f(x)]
      formula: "forall k >= 0: forall real y: iterate(x, k + 1, y, f(x)) = iterate(x, k, f(y), f(x))"
  steps:
    - "have goal: c > 0 implies (forall k >= 0: exists real Y: forall real y >= Y: iterate(x, k, y, padded(x)) = iterate(x, k, y, a(x)))"
    - "obtain h: k0 from goal.2"
    - "aside h1: k0 >= 0"
    - contradiction h.1, h1
    - "case h2: 4 of induction[k: k >= 0 and (forall real Y: exists real y: y >= Y and iterate(x, k, y, if(1 > x, 0, floor(d + c*x))) != iterate(x, k, y, floor(d + c*x)))](0, k0)"
    - contradiction h2, h1
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "obtain h3: k from h2"
    - "have h4: not k = 0"
    - "have h5: forall real y: 0 > y or iterate(x, k, y, if(1 > x, 0, floor(d + c*x))) = iterate(x, k, y, floor(d + c*x))"
    - "obtain h6: y from h5"
    - "case h7: 2 of equals[z: iterate(x, z, y, if(1 > x, 0, floor(d + c*x)))](k, 0)"
    - contradiction h7, h4
    - "case h8: 2 of equals[z: iterate(x, z, y, floor(d + c*x))](k, 0)"
    - contradiction h8, h4
    - "fact h9: iterate_none[x: if(1 > x, 0, floor(d + c*x))]"
    - "fact h10: iterate_none[x: floor(d + c*x)]"
    - "case h11: 2 of h6.2"
    - arithmetic h11 + h7 + (-1)*h8 + h9(y) + (-1)*h10(y)
    - arithmetic h11 + (-1)*h7 + h8 + (-1)*h9(y) + h10(y)
    - contradiction h3.3(0), h5
    - "case h5: 2 of h4"
    - contradiction h5, h3.1
    - "case h6: 4 of h3.4(k - 1)"
    - arithmetic tight(h5) + tight(h6)
    - arithmetic h6
    - arithmetic tight(h5) + tight(h6)
    - "have h7: exists real Y: forall real y >= Y: iterate(x, k - 1, y, padded(x)) = iterate(x, k - 1, y, a(x))"
    - contradiction h6, h7
    - "obtain h8: Y from h7"
    - "aside h9: c != 0"
    - arithmetic (-1)*h9 + goal.1
    - "case h10: 2 of quotient(c)"
    - contradiction h10, h9
    - "case h11: 2 of iterate_inner[x: if(1 > x, 0, floor(d + c*x))](k - 1)"
    - arithmetic tight(h5) + tight(h11)
    - "case h12: 2 of iterate_inner[x: floor(d + c*x)](k - 1)"
    - arithmetic tight(h5) + tight(h12)
    - let t = if(1/c + Y/c > d/c + 1, 1/c - d/c + Y/c, 1)
    - "have h13: forall real y: t > y or iterate(x, k, y, if(1 > x, 0, floor(d + c*x))) = iterate(x, k, y, floor(d + c*x))"
    - "obtain h14: y from h13"
    - "have h15: y >= 1 and y >= (Y - d + 1)/c"
    - "fact h16: branch[: 1/c + Y/c > d/c + 1](1/c - d/c + Y/c)"
    - "case h17: 2 of h15"
    - "case h18: 2 of h16(1)"
    - arithmetic h14.1 + h17 + h18.1 + h18.2
    - arithmetic h14.1 + h17 + h18.2
    - "case h18: 2 of h16(1)"
    - arithmetic h14.1 + h17 + h18.2
    - arithmetic h14.1 + h17 + h18.1 + h18.2
    - "have h16: c*y >= Y - d + 1"
    - arithmetic h16 + h15.2*goal.1 + (Y - d + 1)*h10
    - "case h17: 2 of branch[: 1 > y](0, floor(d + c*y))"
    - contradiction h17.1, h15.1
    - "have h18: padded(y) = a(y)"
    - contradiction h17.2, h18
    - let t1 = if(1 > y, 0, floor(d + c*y))
    - "case h19: 2 of h8(t1)"
    - arithmetic h16 + h18 + floor(d + c*y).2 + h19
    - "aside h20: floor(d + c*y) = t1"
    - "case h21: 2 of h20"
    - arithmetic (-1)*h18 + tight(h21)
    - arithmetic h18 + tight(h21)
    - "case h21: 2 of equals[z: iterate(x, k - 1, z, floor(d + c*x))](floor(d + c*y), t1)"
    - contradiction h21, h20
    - "case h22: 2 of h14.2"
    - arithmetic h11(y) + (-1)*h12(y) + h19 + h22 + (-1)*h21
    - arithmetic (-1)*h11(y) + h12(y) + (-1)*h19 + h22 + h21
    - contradiction h3.3(t), h13
    - "aside h: 0 >= c or (forall k: 0 > k or (forall real Y: forall real y: Y > y or k >= 0))"
    - "obtain h1: k from h.2"
    - "obtain h2: Y from h1.2"
    - "obtain h3: y from h2"
    - contradiction h3.2, h1.1
