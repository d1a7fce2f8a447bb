format: 2
id: shift-sets-square
kind: derivation
cites: Cloitre 2026, Problem 2, square orders
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - A(k, n) = iterate(x, k, n, a(x))
    - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
    - "Solves(k) := forall n >= r: E(k, n)"
    - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
    - "Inside(t) := mod(t, 2) = 1 and (r - 1)/(2*t) <= d < (r + 1)/(2*t)"
  formula: "forall t >= 1: r = t^2 implies (forall k >= 1: (Solves(k) iff Inside(t)) and (Inside(t) implies a(1) >= 1) and (not Inside(t) implies FailsOften(k)))"
proof:
  uses:
    - name: defect_at_square
      id: defect-at-square
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "forall t >= 1: r = t^2 implies (forall n: a(S(n)) = n + floor(t*d) + floor(d) + 1 - t*(t + 1)/2)"
    - name: defect_at_step
      id: defect-at-step
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
        - "Step(k, n) := A(k, n - 1) < A(k, n)"
      formula: "r >= 1 implies (forall k >= 0: forall n: Step(k, n) implies (E(k + 1, n) implies a(S(n)) >= n) and (E(k + 1, n - 1) implies a(S(n - 1)) <= n - 1))"
    - name: depth_grows
      id: depth-grows
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
      formula: "r >= 1 implies (forall i >= 1: forall k >= i: forall n: E(i, n) implies E(k, n))"
    - name: square_defect_vanishes
      id: square-defect-vanishes
      arbitrary: [real d]
      formula: "forall t >= 1: floor(t*d) + floor(d) + 1 = t*(t + 1)/2 iff mod(t, 2) = 1 and (t^2 - 1)/(2*t) <= d < (t^2 + 1)/(2*t)"
    - name: steps_unbounded
      id: steps-unbounded
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - A(k, n) = iterate(x, k, n, a(x))
        - "Step(k, n) := A(k, n - 1) < A(k, n)"
      formula: "r >= 1 implies (forall k >= 0: forall m: exists n >= m: Step(k, n))"
  steps:
    - "let Step(k, n) := A(k, n - 1) < A(k, n)"
    - let t = 1/sqrt(r)
    - "have goal: forall t1 >= 1: r = t1^2 implies (forall k >= 1: (Solves(k) iff Inside(t1)) and (Inside(t1) implies a(1) >= 1) and (not Inside(t1) implies FailsOften(k)))"
    - "obtain h: t1 from goal"
    - "obtain h1: k from h.3"
    - "aside h2: r >= 0"
    - arithmetic 2*h.1 + (t1 - 1)^2 + tight(h2) + h.2
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r >= 1"
    - arithmetic 2*h.1 + (t1 - 1)^2 + tight(h4) + h.2
    - "aside h5: sqrt(r) >= 1"
    - arithmetic h5 + h4 + h3.1*h5 + h3.2
    - "have h6: alpha = t1 and r >= 1"
    - "case h7: 2 of h6"
    - "case h8: 2 of h7"
    - arithmetic 2*h8 + h8*h8 + 2*h5*h8 + h.2 + h3.2
    - arithmetic 2*h8 + h8*h8 + 2*h.1*h8 + (-1)*h.2 + (-1)*h3.2
    - arithmetic 2*h.1 + tight(h7) + (t1 - 1)^2 + h.2
    - "have h7: exists real mu: mu = floor(t1*d) + floor(d) + 1 - t1*(t1 + 1)/2"
    - "case h8: 2 of h7(floor(d*t1) - t1/2 - t1^2/2 + floor(d) + 1)"
    - arithmetic h8
    - arithmetic h8
    - "obtain h8: mu from h7"
    - "aside h9: sqrt(r) > 0"
    - arithmetic h.1 + h6.1 + h9
    - "aside h10: sqrt(r) != 0"
    - arithmetic (-1)*h10 + h9
    - "case h11: 2 of quotient(sqrt(r))"
    - contradiction h11, h10
    - "case h12: 3 of defect_at_square(r, d, t1)"
    - contradiction h12, h.1
    - contradiction h12, h.2
    - "have defect: forall n: a(S(n)) = n + mu"
    - "obtain h13: n from defect"
    - "case h14: 2 of h13"
    - arithmetic (-1)*h8 + h12(n) + h14
    - arithmetic h8 + (-1)*h12(n) + h14
    - "aside h13: 2*t1 > 0"
    - arithmetic 2*h.1 + h13
    - "aside h14: t1 >= 1"
    - arithmetic 2*tight(h14) + h13
    - "aside h15: 2*t1 != 0"
    - arithmetic (-1)*h15 + 2*h14
    - "case h16: 2 of quotient(2*t1)"
    - contradiction h16, h15
    - "aside h17: 1/(2*t1) > 0"
    - arithmetic 2*h17 + 2*h14*h17 + h16
    - "case h18: 2 of square_defect_vanishes(d, t1)"
    - contradiction h18, h.1
    - "have h19: mu = 0 iff Inside(t1)"
    - "have h20: (r - 1)/(2*t1) = (t1^2 - 1)/(2*t1) and (r + 1)/(2*t1) = (t1^2 + 1)/(2*t1)"
    - "case h21: 2 of h20"
    - "case h22: 2 of h21"
    - arithmetic h22 + (1/(2*t1))*h.2
    - arithmetic h22 + (-1/(2*t1))*h.2
    - "case h22: 2 of h21"
    - arithmetic h22 + (1/(2*t1))*h.2
    - arithmetic h22 + (-1/(2*t1))*h.2
    - "case h21: 2 of h18.1"
    - "case h22: 2 of h19"
    - "case h23: 2 of h21"
    - "aside h24: t1 + t1^2 >= 2*floor(d*t1) + 2*floor(d) + 3"
    - arithmetic tight(h24) + 2*h23
    - arithmetic (-2)*h8 + 2*h22.1 + h24
    - "aside h24: 2*floor(d*t1) + 2*floor(d) + 1 >= t1 + t1^2"
    - arithmetic tight(h24) + 2*h23
    - arithmetic 2*h8 + (-2)*h22.1 + h24
    - "case h23: 4 of h18.2"
    - contradiction h23, h22.1
    - arithmetic h20.1 + h22.2 + h23
    - arithmetic (-1)*h20.1 + h22.3 + h23
    - contradiction h23, h21
    - "case h22: 4 of h18.2"
    - contradiction h22, h21.1
    - contradiction h22, h21.2
    - contradiction h22, h21.3
    - "case h23: 2 of h19"
    - "case h24: 3 of h23.2"
    - contradiction h24, h21.1
    - arithmetic (-1)*h20.1 + h21.2 + h24
    - arithmetic h20.1 + h21.3 + h24
    - "case h24: 2 of h23.4"
    - arithmetic h8 + h22 + h24
    - arithmetic (-1)*h8 + (-1)*h22 + h24
    - "case h20: 2 of depth_grows(r, d)"
    - contradiction h20, h6.2
    - "case h21: 2 of h20(1)"
    - arithmetic h21
    - "case h22: 2 of h21(k)"
    - contradiction h22, h1.1
    - "aside h23: t1 > 0"
    - arithmetic h.1 + h23
    - "aside h24: t1 != 0"
    - arithmetic (-1)*h24 + tight(h23)
    - "case h25: 2 of quotient(t1)"
    - contradiction h25, h24
    - "have h26: not mu = 0"
    - "case h27: 2 of h19.1"
    - contradiction h27, h26
    - "have h28: Solves(k)"
    - "obtain h29: n from h28"
    - let t2 = sum(j, 0, r - 1, floor(d - t*j + t*n))
    - "case h30: 2 of iterate_last[x: floor(d + t*x)](t2, 1)"
    - arithmetic h30
    - "have h31: E(1, n)"
    - "fact h32: iterate_none[x: floor(d + t*x)]"
    - "fact h33: floor(d + t*t2)"
    - "fact h34: floor(d + t*iterate(x, 0, t2, floor(d + t*x)))"
    - "case h35: 2 of h31"
    - arithmetic defect(n) + h26 + h30 + (-1)*h32(n) + h33.1 + h34.2 + tight(h35) + (t)*h32(t2)
    - arithmetic (-1)*defect(n) + (-1)*h26 + (-1)*h30 + h32(n) + h33.2 + h34.1 + tight(h35) + (-t)*h32(t2)
    - "case h32: 2 of h22(n)"
    - contradiction h32, h31
    - contradiction h32, h29.2
    - "have h29: 1/t1 + (r - 1)/(2*t1) >= 1"
    - arithmetic h29 + h17*(t1 - 1)^2 + (1/(2*t1))*h.2 + (1 - 1/t1)*h16 + (2/(2*t1))*h25
    - "have h30: 1/alpha = 1/t1"
    - "case h31: 2 of h30"
    - arithmetic h31 + (-t/t1)*h6.1 + (1/t1)*h11 + (-t)*h25
    - arithmetic h31 + (t/t1)*h6.1 + (-1/t1)*h11 + (t)*h25
    - "have h31: a(1) >= 1"
    - arithmetic tight(h31) + h29 + h30 + floor(t + d).2 + h27.2
    - "case h32: 4 of h1.2"
    - contradiction h32.2, h27
    - contradiction h32.4, h28
    - contradiction h32.4, h31
    - contradiction h32.1, h27
    - "case h27: 2 of steps_unbounded(r, d)"
    - contradiction h27, h6.2
    - "case h28: 2 of h27(k - 1)"
    - contradiction h28, h1.1
    - "case h29: 2 of defect_at_step(r, d)"
    - contradiction h29, h6.2
    - "case h30: 2 of h29(k - 1)"
    - contradiction h30, h1.1
    - "have often: FailsOften(k)"
    - "obtain h31: m from often"
    - "have h32: exists n: n >= m + 1 and Step(k - 1, n)"
    - contradiction h28(m + 1), h32
    - "obtain h33: n from h32"
    - "case h34: 2 of h30(n)"
    - contradiction h34, h33.2
    - "case h35: 2 of h31(n)"
    - arithmetic h33.1 + tight(h35)
    - "have h36: not mu < 0"
    - "have h37: iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n, floor(d + t*x))"
    - "case h38: 2 of h34.1"
    - contradiction h38, h37
    - arithmetic (-1)*defect(n) + h36 + h38
    - contradiction h35, h37
    - "case h37: 2 of h26"
    - contradiction h37, h36
    - "have h38: iterate(x, k, sum(j, 0, r - 1, floor(d - t - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n - 1, floor(d + t*x))"
    - "case h39: 2 of h34.2"
    - contradiction h39, h38
    - arithmetic defect(n - 1) + h39 + h37
    - "case h39: 2 of h31(n - 1)"
    - contradiction h39, h33.1
    - contradiction h39, h38
    - "have h31: not Solves(k)"
    - contradiction often(r), h31
    - "case h32: 3 of h1.2"
    - contradiction h32.1, h31
    - "case h33: 4 of h19.2"
    - contradiction h33, h32.1
    - contradiction h33, h32.2
    - contradiction h33, h32.3
    - contradiction h33, h26
    - contradiction h32.2, often
    - "case h33: 4 of h19.2"
    - contradiction h33, h32.1
    - contradiction h33, h32.2
    - contradiction h33, h32.3
    - contradiction h33, h26
    - "aside h: forall t1: 1 > t1 or r != t1^2 or (forall k: 1 > k or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1) and (t1 != 2*floor(t1/2) + 1 or 2*t1 != 0) and ((forall n: r > n or iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) = iterate(x, k - 1, n, floor(d + t*x))) and (t1 != 2*floor(t1/2) + 1 or r/(2*t1) > d + 1/(2*t1) or d >= 1/(2*t1) + r/(2*t1)) or t1 = 2*floor(t1/2) + 1 and d + 1/(2*t1) >= r/(2*t1) and 1/(2*t1) + r/(2*t1) > d and (exists n: n >= r and iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n, floor(d + t*x))) or (t1 != 2*floor(t1/2) + 1 or 2*t1 != 0) and (t1 != 2*floor(t1/2) + 1 or r/(2*t1) > d + 1/(2*t1) or d >= 1/(2*t1) + r/(2*t1) or r >= 0 and sqrt(r) != 0) and (t1 = 2*floor(t1/2) + 1 and d + 1/(2*t1) >= r/(2*t1) and 1/(2*t1) + r/(2*t1) > d and 1 > floor(t + d) or (t1 != 2*floor(t1/2) + 1 or 2*t1 != 0) and (t1 = 2*floor(t1/2) + 1 and d + 1/(2*t1) >= r/(2*t1) and 1/(2*t1) + r/(2*t1) > d or (forall m: forall n: m > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1)))))"
    - "obtain h1: t1 from h"
    - "obtain h2: k from h1.3"
    - "aside h3: r >= 0"
    - arithmetic 2*h1.1 + (t1 - 1)^2 + tight(h3) + h1.2
    - "case h4: 2 of root(r)"
    - contradiction h4, h3
    - "aside h5: r >= 1"
    - arithmetic 2*h1.1 + (t1 - 1)^2 + tight(h5) + h1.2
    - "aside h6: sqrt(r) >= 1"
    - arithmetic h6 + h5 + h4.1*h6 + h4.2
    - "case h7: 3 of h2.2"
    - "obtain h8: n from h7"
    - "case h9: 3 of h8.2"
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h10.1 + h10.2 + tight(h11)
    - "aside h12: r >= 0"
    - arithmetic h10.1 + h10.2 + tight(h12)
    - "case h13: 2 of root(r)"
    - contradiction h13, h12
    - "aside h14: r >= 1"
    - arithmetic h10.1 + h10.2 + tight(h14)
    - "aside h15: sqrt(r) >= 1"
    - arithmetic h15 + h14 + h13.1*h15 + h13.2
    - arithmetic (-1)*h11 + h15
    - arithmetic h2.1 + tight(h9)
    - contradiction h9, h2.1
    - "obtain h10: x from h9"
    - "case h11: 2 of h10"
    - arithmetic tight(h11) + (t1)^2 + h1.2
    - arithmetic (-1)*h11 + h6
    - arithmetic 2*h1.1 + (-1)*h7.2
    - "case h8: 3 of h7.3"
    - arithmetic 2*h1.1 + (-1)*h8.2
    - "case h9: 2 of h8.4"
    - arithmetic tight(h9) + (t1)^2 + h1.2
    - arithmetic (-1)*h9 + h6
    - "case h9: 2 of h8.2"
    - arithmetic 2*h1.1 + (-1)*h9.2
    - "obtain h10: m from h9.2"
    - "obtain h11: n from h10"
    - "case h12: 3 of h11.2"
    - "obtain h13: j from h12"
    - "case h14: 2 of h13.3"
    - arithmetic h13.1 + h13.2 + tight(h14)
    - arithmetic (-1)*h14 + h6
    - arithmetic h2.1 + tight(h12)
    - contradiction h12, h2.1
    - "obtain h13: x from h12"
    - "case h14: 2 of h13"
    - arithmetic tight(h14) + (t1)^2 + h1.2
    - arithmetic (-1)*h14 + h6
