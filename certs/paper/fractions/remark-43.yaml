format: 2
id: remark-43
kind: derivation
cites: Cloitre 2026, Remark 43 and the printed denominators of 1/sqrt(2)
claim:
  arbitrary: [function p(x), function q(x)]
  defs:
    - next(y) = if(frac(y) = 0, 0, 1/frac(y))
    - rest(x, k) = iterate(y, k, x, next(y))
    - b(x, k) = floor(rest(x, k))
    - c = 1/sqrt(2)
    - tau = 1 + sqrt(2)
    - "Convergents := p(-1) = 1 and p(0) = b(c, 0) and q(-1) = 0 and q(0) = 1 and (forall k >= 1: p(k) = b(c, k)*p(k - 1) + p(k - 2) and q(k) = b(c, k)*q(k - 1) + q(k - 2))"
  formula: "Convergents implies q(1) = 1 and q(2) = 3 and q(3) = 7 and q(3) - q(2) = 4 and q(4) = 17 and q(5) = 41 and q(6) = 99 and q(7) = 239 and q(8) = 577 and (forall real x: x^2 = 2*x + 1 iff x = tau or x = -1/tau) and 1/tau = sqrt(2) - 1 < tau"
proof:
  uses:
    - name: pell_recurrence
      id: pell-recurrence
      arbitrary: [function p(x), function q(x)]
      defs:
        - next(y) = if(frac(y) = 0, 0, 1/frac(y))
        - rest(x, k) = iterate(y, k, x, next(y))
        - b(x, k) = floor(rest(x, k))
        - c = 1/sqrt(2)
        - "Convergents := p(-1) = 1 and p(0) = b(c, 0) and q(-1) = 0 and q(0) = 1 and (forall k >= 1: p(k) = b(c, k)*p(k - 1) + p(k - 2) and q(k) = b(c, k)*q(k - 1) + q(k - 2))"
      formula: "Convergents iff p(-1) = 1 and p(0) = 0 and p(1) = 1 and q(-1) = 0 and q(0) = 1 and q(1) = 1 and (forall k >= 1: p(k + 1) = 2*p(k) + p(k - 1) and q(k + 1) = 2*q(k) + q(k - 1))"
  steps:
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "aside h4: sqrt(2) + 1 > 0"
    - arithmetic h3 + h4
    - "aside h5: sqrt(2) + 1 != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(2) + 1)"
    - contradiction h6, h5
    - let t = 1/(sqrt(2) + 1)
    - "have goal: Convergents implies q(1) = 1 and q(2) = 3 and q(3) = 7 and q(3) - q(2) = 4 and q(4) = 17 and q(5) = 41 and q(6) = 99 and q(7) = 239 and q(8) = 577 and (forall real x: x^2 = 2*x + 1 iff x = tau or x = -1/tau) and 1/tau = sqrt(2) - 1 < tau"
    - "case h7: 6 of pell_recurrence[x: p(x)][x: q(x)].1"
    - contradiction h7, goal.1
    - contradiction h7, goal.2
    - contradiction h7, goal.3
    - contradiction h7, goal.4
    - contradiction h7, goal.5
    - "have h8: q(0) = 1 and q(1) = 1"
    - "case h9: 2 of h8"
    - contradiction h9, goal.4
    - contradiction h9, h7.6
    - "have step: forall k >= 1: q(k + 1) = 2*q(k) + q(k - 1)"
    - "obtain h9: k from step"
    - "case h10: 2 of h7.7(k)"
    - contradiction h10, h9.1
    - contradiction h10.2, h9.2
    - "case h9: 2 of step(1)"
    - arithmetic h9
    - "have h10: 1/tau = sqrt(2) - 1"
    - "case h11: 2 of h10"
    - arithmetic h11 + (-t)*h1.2 + (sqrt(2) - 1)*h6
    - arithmetic h11 + (t)*h1.2 + (1 - sqrt(2))*h6
    - "case h11: 2 of step(7)"
    - arithmetic h11
    - "case h12: 2 of step(6)"
    - arithmetic h12
    - "case h13: 2 of step(5)"
    - arithmetic h13
    - "case h14: 2 of step(4)"
    - arithmetic h14
    - "case h15: 2 of step(3)"
    - arithmetic h15
    - "case h16: 2 of step(2)"
    - arithmetic h16
    - "case h17: 10 of goal.6"
    - contradiction h17, h8.2
    - "case h18: 2 of h17"
    - arithmetic goal.4 + 2*h8.2 + h9 + h18
    - arithmetic (-1)*goal.4 + (-2)*h8.2 + (-1)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic 2*goal.4 + 5*h8.2 + h16 + 2*h9 + h18
    - arithmetic (-2)*goal.4 + (-5)*h8.2 + (-1)*h16 + (-2)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic goal.4 + 3*h8.2 + h16 + h9 + h18
    - arithmetic (-1)*goal.4 + (-3)*h8.2 + (-1)*h16 + (-1)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic 5*goal.4 + 12*h8.2 + h15 + 2*h16 + 5*h9 + h18
    - arithmetic (-5)*goal.4 + (-12)*h8.2 + (-1)*h15 + (-2)*h16 + (-5)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic 12*goal.4 + 29*h8.2 + h14 + 2*h15 + 5*h16 + 12*h9 + h18
    - arithmetic (-12)*goal.4 + (-29)*h8.2 + (-1)*h14 + (-2)*h15 + (-5)*h16 + (-12)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic 29*goal.4 + 70*h8.2 + h13 + 2*h14 + 5*h15 + 12*h16 + 29*h9 + h18
    - arithmetic (-29)*goal.4 + (-70)*h8.2 + (-1)*h13 + (-2)*h14 + (-5)*h15 + (-12)*h16 + (-29)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic 70*goal.4 + 169*h8.2 + h12 + 2*h13 + 5*h14 + 12*h15 + 29*h16 + 70*h9 + h18
    - arithmetic (-70)*goal.4 + (-169)*h8.2 + (-1)*h12 + (-2)*h13 + (-5)*h14 + (-12)*h15 + (-29)*h16 + (-70)*h9 + h18
    - "case h18: 2 of h17"
    - arithmetic 169*goal.4 + 408*h8.2 + h11 + 2*h12 + 5*h13 + 12*h14 + 29*h15 + 70*h16 + 169*h9 + h18
    - arithmetic (-169)*goal.4 + (-408)*h8.2 + (-1)*h11 + (-2)*h12 + (-5)*h13 + (-12)*h14 + (-29)*h15 + (-70)*h16 + (-169)*h9 + h18
    - contradiction h17, h10
    - arithmetic h17
    - "obtain h18: x from h17"
    - "case h19: 2 of h18"
    - "case h20: 2 of h19.3"
    - "case h21: 1 of h19.2"
    - arithmetic h10 + 2*h3 + h20 + h21
    - arithmetic h21*h20 + (sqrt(2) - x + 1)*h10 + h1.2 + (-1)*h19.1
    - "case h21: 2 of h19.2"
    - arithmetic h21*h20 + (x - sqrt(2) - 1)*h10 + (-1)*h1.2 + h19.1
    - arithmetic h21*h20 + (sqrt(2) - x + 1)*h10 + h1.2 + (-1)*h19.1
    - "case h20: 2 of h19.1"
    - "case h21: 2 of h19.2"
    - arithmetic (sqrt(2) + x - 1)*h20 + h21 + h1.2
    - arithmetic (1 - sqrt(2) - x)*h20 + h21 + (-1)*h1.2
    - "case h21: 2 of h19.2"
    - arithmetic (sqrt(2) - x + 1)*h10 + (x - sqrt(2) - 1)*h20 + h21 + h1.2
    - arithmetic (x - sqrt(2) - 1)*h10 + (sqrt(2) - x + 1)*h20 + h21 + (-1)*h1.2
    - let t1 = 1/sqrt(2)
    - let t2 = floor(iterate(y, 0, t1, if(y = floor(y), 0, 1/(y - floor(y)))))
    - "aside h7: p(-1) != 1 or sqrt(2) != 0 and (forall real y: y = floor(y) or y != floor(y)) and (p(0) != t2 or q(-1) != 0 or q(0) != 1 or (forall k: 1 > k or sqrt(2) != 0 and k >= 0 and (forall real y: y = floor(y) or y != floor(y)) and (p(k) != floor(iterate(y, k, t1, if(y = floor(y), 0, 1/(y - floor(y)))))*p(k - 1) + p(k - 2) or sqrt(2) != 0 and k >= 0 and (forall real y: y = floor(y) or y != floor(y)))))"
    - "case h8: 3 of h7.2"
    - arithmetic h3 + (-1)*h8
    - "obtain h9: y from h8"
    - contradiction h9.2, h9.1
    - "obtain h9: k from h8.4"
    - "case h10: 4 of h9.2"
    - arithmetic h3 + (-1)*h10
    - arithmetic h9.1 + tight(h10)
    - "obtain h11: y from h10"
    - contradiction h11.2, h11.1
    - "case h11: 3 of h10.2"
    - arithmetic h3 + (-1)*h11
    - arithmetic h9.1 + tight(h11)
    - "obtain h12: y from h11"
    - contradiction h12.2, h12.1
    - "aside h8: p(-1) != 1 or p(0) != t2 or q(-1) != 0 or q(0) != 1 or (exists k: k >= 1 and (p(k) != floor(iterate(y, k, t1, if(y = floor(y), 0, 1/(y - floor(y)))))*p(k - 1) + p(k - 2) or q(k) != floor(iterate(y, k, t1, if(y = floor(y), 0, 1/(y - floor(y)))))*q(k - 1) + q(k - 2))) or q(1) != 1 or q(2) != 3 or q(3) != 7 or q(3) != q(2) + 4 or q(4) != 17 or q(5) != 41 or q(6) != 99 or q(7) != 239 or q(8) != 577 or (forall real x: x = sqrt(2) + 1 or sqrt(2) + 1 != 0) and ((exists real x: x^2 = 2*x + 1 and x != sqrt(2) + 1 and x + t != 0 or (x = sqrt(2) + 1 or x + t = 0) and x^2 != 2*x + 1) or sqrt(2) + 1 != 0)"
    - "case h9: 1 of h8.15"
    - arithmetic h3 + (-1)*h9.2
    - "obtain h10: x from h9"
    - arithmetic h3 + (-1)*h10.2
