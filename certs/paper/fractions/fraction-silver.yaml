format: 2
id: fraction-silver
kind: derivation
cites: Cloitre 2026, the continued fraction of sqrt(2) - 1
claim:
  defs:
    - next(y) = if(frac(y) = 0, 0, 1/frac(y))
    - rest(x, k) = iterate(y, k, x, next(y))
    - b(x, k) = floor(rest(x, k))
  formula: "b(sqrt(2) - 1, 0) = 0 and (forall k >= 1: b(sqrt(2) - 1, k) = 2)"
proof:
  uses:
    - name: quotient_step
      id: quotient-step
      defs:
        - next(y) = if(frac(y) = 0, 0, 1/frac(y))
        - rest(x, k) = iterate(y, k, x, next(y))
        - b(x, k) = floor(rest(x, k))
      formula: "forall real x, y, z: forall k >= 0: forall m: rest(x, k) = y and z > 1 and (y - m)*z = 1 implies b(x, k) = m and rest(x, k + 1) = z"
  steps:
    - let tau = 1 + sqrt(2)
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "aside h4: 99/70 >= sqrt(2)"
    - arithmetic 99*h4 + 35*h4*h4 + (-35)*h1.2
    - let t = iterate(y, 0, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y))))
    - let t1 = floor(t)
    - "fact h5: iterate_none[y: if(y = floor(y), 0, 1/(y - floor(y)))](sqrt(2) - 1)"
    - "aside h6: t1 = 0"
    - "case h7: 2 of h6"
    - arithmetic h3 + h5 + floor(t).2 + tight(h7)
    - arithmetic h4 + (-1)*h5 + floor(t).1 + tight(h7)
    - "fact h7: iterate_last[y: if(y = floor(y), 0, 1/(y - floor(y)))](sqrt(2) - 1)"
    - "case h8: 2 of h7(1)"
    - arithmetic h8
    - "aside h9: t > t1"
    - arithmetic h3 + h5 + (-1)*h6 + h9
    - "aside h10: t != t1"
    - arithmetic (-1)*h10 + h9
    - "case h11: 2 of quotient(t - t1)"
    - contradiction h11, h10
    - let t2 = 1/(t - t1)
    - "case h12: 2 of branch[: t = t1](0, t2)"
    - arithmetic h3 + h5 + (-1)*h6 + (-1)*h12.1
    - "have goal: b(sqrt(2) - 1, 0) = 0 and (forall k >= 1: b(sqrt(2) - 1, k) = 2)"
    - let x = sqrt(2) - 1
    - "fact h13: quotient_step(sqrt(2) - 1, sqrt(2) + 1, sqrt(2) + 1)"
    - "have stays: forall k >= 1: rest(x, k) = tau"
    - "obtain h14: k0 from stays"
    - "aside h15: k0 >= 1"
    - contradiction h14.1, h15
    - "case h16: 4 of induction[k: k >= 1 and iterate(y, k, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y)))) != sqrt(2) + 1](1, k0)"
    - contradiction h16, h15
    - contradiction h16, h14.1
    - contradiction h16, h14.2
    - "obtain h17: k from h16"
    - "case h18: 2 of h7(k)"
    - contradiction h18, h17.1
    - "have h19: not k = 1"
    - "case h20: 2 of equals[z: iterate(y, z, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y))))](k, 1)"
    - contradiction h20, h19
    - "case h21: 2 of equals[z: iterate(y, z - 1, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y))))](k, 1)"
    - contradiction h21, h19
    - "case h22: 2 of equals[z: floor(iterate(y, z - 1, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y)))))](k, 1)"
    - contradiction h22, h19
    - "case h23: 2 of equals[z: 1/(iterate(y, z - 1, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y)))) - floor(iterate(y, z - 1, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y))))))](k, 1)"
    - contradiction h23, h19
    - let t3 = iterate(y, k - 1, sqrt(2) - 1, if(y = floor(y), 0, 1/(y - floor(y))))
    - let t4 = floor(t3)
    - let t5 = 1/(t3 - t4)
    - "case h24: 2 of branch[: t3 = t4](0, t5)"
    - arithmetic 2030*h4*h3 + 5741*h21 + (-5741)*h22 + 5741*h5 + (-5741)*h6 + (-5741)*h24.1 + 2030*h1.2
    - "case h25: 2 of quotient(t3 - t4)"
    - contradiction h25, h24.1
    - "case h26: 2 of h17.3"
    - arithmetic h26 + (-t2)*h1.2 + h20 + h8 + (-t2 - sqrt(2)*t2)*h5 + (t2 + sqrt(2)*t2)*h6 + (sqrt(2) + 1)*h11 + h12.2
    - arithmetic h26 + (t2)*h1.2 + (-sqrt(2) - 1)*h25 + (-1)*h24.2 + (-1)*h18 + (t5 + sqrt(2)*t5)*h21 + (-t5 - sqrt(2)*t5)*h22 + (t + sqrt(2)*t - 1)*h23 + (t2 + sqrt(2)*t2)*h5 + (-t5 - sqrt(2)*t5)*h6
    - "case h20: 2 of h19"
    - contradiction h20, h17.1
    - "case h21: 4 of h17.4(k - 1)"
    - arithmetic tight(h20) + tight(h21)
    - arithmetic h21
    - arithmetic tight(h20) + tight(h21)
    - "case h22: 2 of h13(k - 1)"
    - contradiction h22, h17.1
    - "case h23: 4 of h22(2)"
    - contradiction h23, h21
    - arithmetic h3 + h23
    - contradiction h23, h1.2
    - contradiction h23.2, h17.3
    - "have h14: forall k >= 1: b(x, k) = 2"
    - "obtain h15: k from h14"
    - "case h16: 2 of h13(k)"
    - arithmetic h15.1 + tight(h16)
    - "case h17: 1 of h16(2)"
    - arithmetic h3 + h17
    - contradiction h17, h1.2
    - contradiction h17.1, h15.2
    - "case h18: 2 of stays(k)"
    - contradiction h18, h15.1
    - contradiction h18, h17
    - "case h15: 2 of goal"
    - contradiction h15, h6
    - contradiction h15, h14
    - "aside h13: forall real y: y = floor(y) or y != floor(y)"
    - "obtain h14: y from h13"
    - contradiction h14.2, h14.1
    - "aside h14: t1 != 0 or (forall k: 1 > k or k >= 0 and (forall real y: y = floor(y) or y != floor(y)))"
    - "obtain h15: k from h14.2"
    - "case h16: 2 of h15.2"
    - arithmetic h15.1 + tight(h16)
    - "obtain h17: y from h16"
    - contradiction h17.2, h17.1
