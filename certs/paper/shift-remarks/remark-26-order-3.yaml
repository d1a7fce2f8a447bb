format: 2
id: remark-26-order-3
kind: derivation
cites: Cloitre 2026, Remark 26, order 3
claim:
  arbitrary: [real d]
  defs:
    - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
    - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
    - "Nested(m, n) := b(m, b(m, sum(j, 0, m - 1, b(m, n - j)))) = b(m, n)"
    - "J(m) := forall n >= m: Strong(m, n)"
    - "I(m) := forall n >= m: Nested(m, n)"
    - "Full(m) := forall n >= 1: Strong(m, n)"
    - rho = (3*sqrt(3) - 5)/(6 + 2*sqrt(3))
    - wider = (2*sqrt(3) - 3)/6
  formula: (J(3) iff 2 - 2/sqrt(3) <= d <= (5*sqrt(3) - 6)/3) and (J(3) iff abs(d - sqrt(3)/2) <= rho) and (I(3) iff abs(d - sqrt(3)/2) <= wider) and 0 < rho < wider and (Full(3) iff J(3))
proof:
  uses:
    - name: remark_26_r3
      id: remark-26-r3
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
        - "Full(m) := forall n >= 1: Strong(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: Full(3) iff In(2 - 2*sqrt(3)/3, 5*sqrt(3)/3 - 2)
    - name: theorem_3_r3
      id: theorem-3-r3
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
        - "J(m) := forall n >= m: Strong(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: J(3) iff In(2 - 2*sqrt(3)/3, 5*sqrt(3)/3 - 2)
    - name: theorem_32
      id: theorem-32
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Nested(m, n) := b(m, b(m, sum(j, 0, m - 1, b(m, n - j)))) = b(m, n)"
        - "I(m) := forall n >= m: Nested(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: "(I(3) iff In((3 + sqrt(3))/6, (5*sqrt(3) - 3)/6)) and (In((3 + sqrt(3))/6, (5*sqrt(3) - 3)/6) or (forall m: exists n >= m: not Nested(3, n)))"
  steps:
    - "aside h: 3 >= 0"
    - arithmetic h
    - "case h1: 2 of root(3)"
    - contradiction h1, h
    - "aside h2: sqrt(3) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(3) >= 71/41"
    - arithmetic 112*h3 + 41*h2*h3 + 41*h1.2
    - "aside h4: 26/15 >= sqrt(3)"
    - arithmetic 52*h4 + 15*h4*h4 + (-15)*h1.2
    - "aside h5: 2*sqrt(3) + 6 > 0"
    - arithmetic 2*h3 + h5
    - "aside h6: 2*sqrt(3) + 6 != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(2*sqrt(3) + 6)"
    - contradiction h7, h6
    - "aside h8: sqrt(3) > 0"
    - arithmetic h3 + h8
    - "aside h9: sqrt(3) != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(sqrt(3))"
    - contradiction h10, h9
    - let t = 1/sqrt(3)
    - let t1 = 1/(2*sqrt(3) + 6)
    - "have goal: (J(3) iff 2 - 2/sqrt(3) <= d <= (5*sqrt(3) - 6)/3) and (J(3) iff abs(d - sqrt(3)/2) <= rho) and (I(3) iff abs(d - sqrt(3)/2) <= wider) and 0 < rho < wider and (Full(3) iff J(3))"
    - "have h11: rho = 7*sqrt(3)/6 - 2 and 2/sqrt(3) = 2*sqrt(3)/3 and 0 < rho < wider"
    - "case h12: 4 of h11"
    - "case h13: 2 of h12"
    - arithmetic (7*sqrt(3) - 12)*h7 + 6*h13 + (-14*t1)*h1.2
    - arithmetic (12 - 7*sqrt(3))*h7 + 6*h13 + (14*t1)*h1.2
    - "case h13: 2 of h12"
    - arithmetic 3*h13 + (-2*t)*h1.2 + (2*sqrt(3))*h10
    - arithmetic 3*h13 + (2*t)*h1.2 + (-2*sqrt(3))*h10
    - arithmetic 7*h3 + (7*sqrt(3) - 12)*h7 + 6*h12 + (-14*t1)*h1.2
    - arithmetic 5*h4 + (12 - 7*sqrt(3))*h7 + 6*h12 + (14*t1)*h1.2
    - "fact h12: theorem_3_r3(d)"
    - "fact h13: remark_26_r3(d)"
    - "fact h14: branch[: sqrt(3)/2 > d](sqrt(3)/2 - d, d - sqrt(3)/2)"
    - "case h15: 2 of theorem_32(d).1"
    - "case h16: 2 of theorem_32(d).2"
    - "case h17: 1 of h14"
    - arithmetic h3 + 3*h16 + 3*h17.1
    - "case h18: 1 of h13.1"
    - arithmetic h11.1 + h11.4 + h16 + h18.1
    - "case h19: 1 of h13.2"
    - arithmetic 3*h3 + 2*h16 + 2*h19
    - contradiction h19, h18
    - "case h20: 1 of h12.1"
    - contradiction h20.1, h19
    - "case h21: 10 of goal"
    - contradiction h21.1, h20
    - arithmetic h11.1 + (-1)*h11.2 + h11.4 + h16 + h21.1
    - contradiction h21.1, h20
    - arithmetic h11.4 + h16 + h17.2 + h21.1
    - contradiction h21.1, h15
    - arithmetic h16 + h17.2 + h21.1
    - contradiction h21, h11.3
    - contradiction h21, h11.4
    - contradiction h21.1, h18
    - contradiction h21.1, h20
    - contradiction h16, h15
    - "case h17: 2 of h14"
    - arithmetic h3 + 3*h16 + 3*h17.1
    - "case h18: 1 of h13.1"
    - arithmetic h11.1 + h11.4 + h16 + h18.2
    - "case h19: 2 of h13.2"
    - arithmetic 3*h3 + 2*h16 + 2*h19
    - contradiction h19, h18
    - "case h20: 1 of h12.1"
    - contradiction h20.2, h19
    - "case h21: 10 of goal"
    - contradiction h21.1, h20
    - contradiction h21.2, h19
    - contradiction h21.1, h20
    - arithmetic h11.4 + h16 + h17.2 + h21.1
    - contradiction h21.1, h15
    - arithmetic h16 + h17.2 + h21.1
    - contradiction h21, h11.3
    - contradiction h21, h11.4
    - contradiction h21.1, h18
    - contradiction h21.1, h20
    - "case h16: 3 of theorem_32(d).2"
    - contradiction h16, h15.1
    - contradiction h16, h15.2
    - "case h17: 2 of h13.1"
    - "case h18: 2 of h13.2"
    - "case h19: 1 of h14"
    - arithmetic 7*h3 + 6*h18 + 6*h19.1
    - "case h20: 1 of h12.1"
    - contradiction h20.1, h18
    - "case h21: 10 of goal"
    - contradiction h21.1, h20
    - arithmetic (-1)*h11.2 + h18 + h21.1
    - contradiction h21.1, h20
    - arithmetic (-1)*h11.1 + h18 + h19.2 + h21.1
    - arithmetic h15.1 + (-1)*h19.2 + h21.2
    - contradiction h21.2, h16
    - contradiction h21, h11.3
    - contradiction h21, h11.4
    - contradiction h21.1, h17
    - contradiction h21.1, h20
    - contradiction h18, h17
    - "case h19: 2 of h14"
    - arithmetic 7*h3 + 6*h18 + 6*h19.1
    - "case h20: 1 of h12.1"
    - contradiction h20.2, h18
    - "case h21: 10 of goal"
    - contradiction h21.1, h20
    - contradiction h21.2, h18
    - contradiction h21.1, h20
    - arithmetic (-1)*h11.1 + h18 + h19.2 + h21.1
    - arithmetic h15.2 + (-1)*h19.2 + h21.2
    - contradiction h21.2, h16
    - contradiction h21, h11.3
    - contradiction h21, h11.4
    - contradiction h21.1, h17
    - contradiction h21.1, h20
    - "case h18: 3 of h13.2"
    - contradiction h18, h17.1
    - contradiction h18, h17.2
    - "case h19: 3 of h12.2"
    - contradiction h19, h17.1
    - contradiction h19, h17.2
    - "case h20: 5 of goal"
    - "case h21: 2 of h20.2"
    - arithmetic h11.2 + h17.1 + h21
    - contradiction h21, h17.2
    - contradiction h20.3, h19
    - "case h21: 2 of h14"
    - arithmetic h11.1 + h17.1 + h20.2 + (-1)*h21.2
    - arithmetic h11.1 + h17.2 + h20.2 + (-1)*h21.2
    - contradiction h20.2, h19
    - contradiction h20.2, h16
    - contradiction h20, h11.3
    - contradiction h20, h11.4
    - contradiction h20.2, h19
    - contradiction h20.2, h18
    - "case h21: 2 of h14"
    - arithmetic h11.1 + h11.4 + h17.1 + h20.2 + (-1)*h21.2
    - arithmetic h15.2 + h20.2 + (-1)*h21.2
    - "aside h11: forall n: 3 > n or (forall j: 0 > j or j > 2 or j + 1 > n or sqrt(3) != 0) and (1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(3) != 0)"
    - "obtain h12: n from h11"
    - "case h13: 1 of h12.2"
    - arithmetic h3 + (-1)*h13.2
    - "obtain h14: j from h13"
    - arithmetic h3 + (-1)*h14.4
    - "aside h12: sqrt(3) != 0"
    - arithmetic (-1)*h12 + h3
    - let t2 = if(sqrt(3)/2 > d, sqrt(3)/2 - d, d - sqrt(3)/2)
    - "aside h13: (forall n: 3 > n or if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))) = n) and (2 > 2*t + d or d + 2 > 5*sqrt(3)/3) or 2*t + d >= 2 and 5*sqrt(3)/3 >= d + 2 and (exists n: n >= 3 and if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))) != n) or (forall n: 3 > n or (forall j: 0 > j or j > 2 or j + 1 > n or sqrt(3) != 0) and (1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(3) != 0)) and 2*sqrt(3) + 6 != 0 and ((forall n: 3 > n or if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))) = n) and t2 + 5*t1 > 3*sqrt(3)*t1 or 3*sqrt(3)*t1 >= t2 + 5*t1 and (exists n: n >= 3 and if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))) != n) or (forall n: 3 > n or (forall j: 0 > j or j > 2 or j + 1 > n or sqrt(3) != 0) and (1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(3) != 0) and (1 > if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))) or sqrt(3) != 0) and (1 > n or sqrt(3) != 0)) and ((forall n: 3 > n or if(1 > if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))), 0, floor(d + t*if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))))) = if(1 > n, 0, floor(d + t*n))) and t2 + 1/2 > sqrt(3)/3 or sqrt(3)/3 >= t2 + 1/2 and (exists n: n >= 3 and if(1 > if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))), 0, floor(d + t*if(1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))))))) != if(1 > n, 0, floor(d + t*n))) or 2*sqrt(3) + 6 != 0 and (5*t1 >= 3*sqrt(3)*t1 or 3*sqrt(3)*t1 + 1/2 >= sqrt(3)/3 + 5*t1 or (forall n: 1 > n or (forall j: 0 > j or j > 2 or j + 1 > n or sqrt(3) != 0) and (1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(3) != 0)) and (forall n: 3 > n or (forall j: 0 > j or j > 2 or j + 1 > n or sqrt(3) != 0) and (1 > sum(j, 0, 2, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(3) != 0)))))"
    - "case h14: 3 of h13.3"
    - "obtain h15: n from h14"
    - "case h16: 1 of h15.2"
    - arithmetic h3 + (-1)*h16.2
    - "obtain h17: j from h16"
    - arithmetic h3 + (-1)*h17.4
    - arithmetic 2*h3 + (-1)*h14
    - "case h15: 2 of h14.3"
    - "obtain h16: n from h15"
    - "case h17: 1 of h16.2"
    - arithmetic h3 + (-1)*h17.2
    - arithmetic h3 + (-1)*h17.2
    - arithmetic h3 + (-1)*h17.2
    - "obtain h18: j from h17"
    - arithmetic h3 + (-1)*h18.4
    - "case h16: 2 of h15.3"
    - arithmetic 2*h3 + (-1)*h16
    - "case h17: 2 of h16.3"
    - "obtain h18: n from h17"
    - "case h19: 1 of h18.2"
    - arithmetic h3 + (-1)*h19.2
    - "obtain h20: j from h19"
    - arithmetic h3 + (-1)*h20.4
    - "obtain h18: n from h17"
    - "case h19: 1 of h18.2"
    - arithmetic h3 + (-1)*h19.2
    - "obtain h20: j from h19"
    - arithmetic h3 + (-1)*h20.4
