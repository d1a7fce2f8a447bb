format: 2
id: remark-26-order-2
kind: derivation
cites: Cloitre 2026, Remark 26, order 2
claim:
  arbitrary: [real d]
  defs:
    - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
    - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
    - "Nested(m, n) := b(m, b(m, sum(j, 0, m - 1, b(m, n - j)))) = b(m, n)"
    - "J(m) := forall n >= m: Strong(m, n)"
    - "I(m) := forall n >= m: Nested(m, n)"
    - "Full(m) := forall n >= 1: Strong(m, n)"
  formula: (J(2) iff d = sqrt(2)/2) and (Full(2) iff J(2)) and (I(2) iff sqrt(2)/2 <= d <= 2*(sqrt(2) - 1))
proof:
  uses:
    - name: remark_26_r2
      id: remark-26-r2
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
        - "Full(m) := forall n >= 1: Strong(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: Full(2) iff In(sqrt(2)/2, sqrt(2)/2)
    - name: theorem_3_r2
      id: theorem-3-r2
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
        - "J(m) := forall n >= m: Strong(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: J(2) iff In(sqrt(2)/2, sqrt(2)/2)
    - name: theorem_4
      id: theorem-4
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Nested(m, n) := b(m, b(m, sum(j, 0, m - 1, b(m, n - j)))) = b(m, n)"
        - "I(m) := forall n >= m: Nested(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: "(I(2) iff In(sqrt(2)/2, 2*sqrt(2) - 2)) and (In(sqrt(2)/2, 2*sqrt(2) - 2) or (forall m: exists n >= m: not Nested(2, n)))"
  steps:
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "have goal: (J(2) iff d = sqrt(2)/2) and (Full(2) iff J(2)) and (I(2) iff sqrt(2)/2 <= d <= 2*(sqrt(2) - 1))"
    - "fact h4: theorem_3_r2(d)"
    - "fact h5: remark_26_r2(d)"
    - "fact h6: theorem_4(d)"
    - "case h7: 2 of h6.1"
    - "case h8: 2 of h6.2"
    - "case h9: 1 of h5.1"
    - contradiction h9.1, h8
    - "case h10: 1 of h4.1"
    - contradiction h10.1, h8
    - "case h11: 6 of goal"
    - contradiction h11.1, h10
    - arithmetic h8 + h11.1
    - contradiction h11.1, h9
    - contradiction h11.1, h10
    - contradiction h11, h6.1
    - contradiction h11, h6.2
    - contradiction h8, h7
    - "case h9: 1 of h5.1"
    - arithmetic 3*h3 + 2*h8 + 2*h9.2
    - "case h10: 2 of h5.2"
    - arithmetic 3*h3 + 2*h8 + 2*h10
    - contradiction h10, h9
    - "case h11: 1 of h4.1"
    - contradiction h11.2, h10
    - "case h12: 6 of goal"
    - contradiction h12.1, h11
    - arithmetic 3*h3 + 2*h8 + (-2)*h12.1
    - contradiction h12.1, h9
    - contradiction h12.1, h11
    - contradiction h12, h6.1
    - contradiction h12, h6.2
    - "case h8: 3 of h5.2"
    - contradiction h8, h7.1
    - "case h9: 1 of h5.1"
    - contradiction h9.2, h8
    - "case h10: 1 of h4.1"
    - contradiction h10.2, h8
    - "case h11: 6 of goal"
    - contradiction h11.1, h10
    - arithmetic h8 + (-1)*h11.1
    - contradiction h11.1, h9
    - contradiction h11.1, h10
    - contradiction h11, h6.1
    - contradiction h11, h6.2
    - "case h9: 2 of h5.1"
    - contradiction h9, h8
    - "case h10: 3 of h4.2"
    - contradiction h10, h7.1
    - contradiction h10, h9.2
    - "case h11: 6 of goal"
    - "case h12: 2 of h11.2"
    - contradiction h12, h7.1
    - contradiction h12, h9.2
    - contradiction h11.2, h10
    - contradiction h11.2, h10
    - contradiction h11.2, h8
    - contradiction h11, h6.1
    - contradiction h11, h6.2
    - let t = 1/sqrt(2)
    - "aside h4: forall n: 2 > n or (forall j: 0 > j or j > 1 or j + 1 > n or sqrt(2) != 0) and (1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(2) != 0)"
    - "obtain h5: n from h4"
    - "case h6: 1 of h5.2"
    - arithmetic h3 + (-1)*h6.2
    - "obtain h7: j from h6"
    - arithmetic h3 + (-1)*h7.4
    - "aside h5: (forall n: 2 > n or if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) = n) and d != sqrt(2)/2 or d = sqrt(2)/2 and (exists n: n >= 2 and if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) != n) or (forall n: 1 > n or (forall j: 0 > j or j > 1 or j + 1 > n or sqrt(2) != 0) and (1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(2) != 0)) and (forall n: 2 > n or (forall j: 0 > j or j > 1 or j + 1 > n or sqrt(2) != 0) and (1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(2) != 0)) and ((forall n: 1 > n or if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) = n) and (exists n: n >= 2 and if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) != n) or (forall n: 2 > n or if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) = n) and (exists n: n >= 1 and if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) != n) or (forall n: 2 > n or (forall j: 0 > j or j > 1 or j + 1 > n or sqrt(2) != 0) and (1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(2) != 0) and (1 > if(1 > sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 1, if(j + 1 > n, 0, floor(d - t*j + t*n))))) or sqrt(2) != 0) and (1 > n or sqrt(2) != 0)))"
    - "case h6: 3 of h5.3"
    - "obtain h7: n from h6"
    - "case h8: 1 of h7.2"
    - arithmetic h3 + (-1)*h8.2
    - "obtain h9: j from h8"
    - arithmetic h3 + (-1)*h9.4
    - "obtain h7: n from h6"
    - "case h8: 1 of h7.2"
    - arithmetic h3 + (-1)*h8.2
    - "obtain h9: j from h8"
    - arithmetic h3 + (-1)*h9.4
    - "obtain h7: n from h6.3"
    - "case h8: 1 of h7.2"
    - arithmetic h3 + (-1)*h8.2
    - arithmetic h3 + (-1)*h8.2
    - arithmetic h3 + (-1)*h8.2
    - "obtain h9: j from h8"
    - arithmetic h3 + (-1)*h9.4
