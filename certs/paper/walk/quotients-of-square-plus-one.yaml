format: 2
id: quotients-of-square-plus-one
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - t = r - s^2
    - Inverse(x) = if(x = 0, 0, 1/x)
    - Rest(k) = iterate(x, k, beta, frac(Inverse(x)))
    - Quotient(k) = floor(Inverse(Rest(k)))
  formula: "r >= 2 and t = 1 implies (forall k >= 0: Quotient(k) = 2*s)"
proof:
  uses:
    - name: root_parts
      id: root-parts
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - F(m) = floor(m*alpha)
      formula: r >= 2 and NonSquare(r) implies s >= 1 and 0 < beta < 1 and 1 <= t <= 2*s and 2*s*beta + beta^2 = t and F(s) < r
  steps:
    - let t1 = floor(sqrt(r))
    - "have goal: r >= 2 and t = 1 implies (forall k >= 0: Quotient(k) = 2*s)"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "case h2: 3 of root_parts(r)"
    - contradiction h2, goal.1
    - arithmetic goal.2 + h2
    - "have h3: 0 < beta < 1 and 2*s*beta + beta^2 = 1"
    - "case h4: 3 of h3"
    - contradiction h4, h2.2
    - contradiction h4, floor(sqrt(r)).2
    - "case h5: 2 of h4"
    - arithmetic goal.2 + h1.2 + h5
    - arithmetic (-1)*goal.2 + (-1)*h1.2 + h5
    - "aside h4: sqrt(r) != t1"
    - arithmetic (-1)*h4 + h3.1
    - "case h5: 2 of quotient(sqrt(r) - t1)"
    - contradiction h5, h4
    - let t2 = 1/(sqrt(r) - t1)
    - "case h6: 2 of branch[: sqrt(r) = t1](0, t2)"
    - arithmetic h3.1 + (-1)*h6.1
    - "have h7: Inverse(beta) = 2*s + beta"
    - "case h8: 2 of h7"
    - arithmetic h8 + (-t2)*goal.2 + (-t2)*h1.2 + (sqrt(r) + t1)*h5 + h6.2
    - arithmetic h8 + (t2)*goal.2 + (t2)*h1.2 + (-sqrt(r) - t1)*h5 + (-1)*h6.2
    - "have fixed: forall k >= 0: Rest(k) = beta"
    - "obtain h8: k0 from fixed"
    - "aside h9: k0 >= 0"
    - contradiction h8.1, h9
    - "case h10: 4 of induction[k: k >= 0 and t1 + iterate(x, k, sqrt(r) - t1, if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x))) != sqrt(r)](0, k0)"
    - contradiction h10, h9
    - contradiction h10, h8.1
    - contradiction h10, h8.2
    - "obtain h11: k from h10"
    - "have h12: not k = 0"
    - "case h13: 2 of equals[z: iterate(x, z, sqrt(r) - t1, if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x)))](k, 0)"
    - contradiction h13, h12
    - "fact h14: iterate_none[x: if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x))](sqrt(r) - t1)"
    - "case h15: 2 of h11.3"
    - arithmetic h15 + h13 + h14
    - arithmetic h15 + (-1)*h13 + (-1)*h14
    - "case h13: 2 of h12"
    - contradiction h13, h11.1
    - "case h14: 4 of h11.4(k - 1)"
    - arithmetic tight(h13) + tight(h14)
    - arithmetic h14
    - arithmetic tight(h13) + tight(h14)
    - let t3 = iterate(x, k - 1, sqrt(r) - t1, if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x)))
    - let t4 = 1/t3
    - "case h15: 2 of branch[: t3 = 0](0, t4)"
    - arithmetic h3.1 + h14 + (-1)*h15.1
    - "case h16: 2 of quotient(t3)"
    - contradiction h16, h15.1
    - "have h17: Inverse(Rest(k - 1)) = Inverse(beta)"
    - "case h18: 2 of h17"
    - arithmetic (-1)*h7 + h18 + (-t4)*goal.2 + (-t4)*h1.2 + (-sqrt(r)*t4 - t1*t4)*h14 + h15.2 + (sqrt(r) + t1)*h16
    - arithmetic h7 + h18 + (t4)*goal.2 + (t4)*h1.2 + (sqrt(r)*t4 + t1*t4)*h14 + (-1)*h15.2 + (-sqrt(r) - t1)*h16
    - "case h18: 2 of iterate_last[x: if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x))](sqrt(r) - t1, k)"
    - arithmetic tight(h13) + tight(h18)
    - let t5 = if(t3 = 0, 0, t4)
    - let t6 = floor(t5)
    - "case h19: 2 of h11.3"
    - "aside h20: t6 = 2*t1"
    - "case h21: 2 of h20"
    - arithmetic h7 + h17 + h19 + h18 + tight(h21)
    - arithmetic h3.2 + (-1)*h7 + (-1)*h17 + floor(t5).1 + tight(h21)
    - arithmetic h7 + h17 + h19 + h18 + (-1)*h20
    - "aside h20: t6 = 2*t1"
    - "case h21: 2 of h20"
    - arithmetic h3.1 + h7 + h17 + floor(t5).2 + tight(h21)
    - arithmetic (-1)*h7 + (-1)*h17 + h19 + (-1)*h18 + tight(h21)
    - arithmetic (-1)*h7 + (-1)*h17 + h19 + (-1)*h18 + h20
    - "obtain h8: k from goal.3"
    - "case h9: 2 of fixed(k)"
    - contradiction h9, h8.1
    - let t3 = iterate(x, k, sqrt(r) - t1, if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x)))
    - let t4 = 1/t3
    - "case h10: 2 of branch[: t3 = 0](0, t4)"
    - arithmetic h3.1 + h9 + (-1)*h10.1
    - "case h11: 2 of quotient(t3)"
    - contradiction h11, h10.1
    - "have h12: Inverse(Rest(k)) = Inverse(beta)"
    - "case h13: 2 of h12"
    - arithmetic (-1)*h7 + h13 + (-t4)*goal.2 + (-t4)*h1.2 + (-sqrt(r)*t4 - t1*t4)*h9 + h10.2 + (sqrt(r) + t1)*h11
    - arithmetic h7 + h13 + (t4)*goal.2 + (t4)*h1.2 + (sqrt(r)*t4 + t1*t4)*h9 + (-1)*h10.2 + (-sqrt(r) - t1)*h11
    - let t5 = if(t3 = 0, 0, t4)
    - "case h13: 2 of h8.2"
    - arithmetic h3.1 + h7 + h12 + floor(t5).2 + tight(h13)
    - arithmetic h3.2 + (-1)*h7 + (-1)*h12 + floor(t5).1 + tight(h13)
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or r != t1^2 + 1 or (forall k: 0 > k or r >= 0 and k >= 0 and (forall real x: x = 0 or x != 0) and (iterate(x, k, sqrt(r) - t1, if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x))) = 0 or iterate(x, k, sqrt(r) - t1, if(x = 0, 0, 1/x) - floor(if(x = 0, 0, 1/x))) != 0))"
    - "obtain h2: k from h1.3"
    - "case h3: 4 of h2.2"
    - arithmetic h1.1 + tight(h3)
    - contradiction h3, h2.1
    - "obtain h4: x from h3"
    - contradiction h4.2, h4.1
    - contradiction h3.2, h3.1
