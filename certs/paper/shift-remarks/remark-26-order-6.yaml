format: 2
id: remark-26-order-6
kind: derivation
cites: Cloitre 2026, Remark 26, order 6
claim:
  arbitrary: [real d]
  defs:
    - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
    - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
    - "J(m) := forall n >= m: Strong(m, n)"
    - "Full(m) := forall n >= 1: Strong(m, n)"
  formula: (J(6) iff 2 - sqrt(6)/3 <= d <= 4*sqrt(6)/3 - 2) and 2 - sqrt(6)/3 < 4*sqrt(6)/3 - 2 and (Full(6) iff J(6))
proof:
  uses:
    - name: remark_26_r6
      id: remark-26-r6
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
        - "Full(m) := forall n >= 1: Strong(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: Full(6) iff In(2 - sqrt(6)/3, 4*sqrt(6)/3 - 2)
    - name: theorem_3_r6
      id: theorem-3-r6
      arbitrary: [real d]
      defs:
        - b(m, n) = if(n < 1, 0, floor(n/sqrt(m) + d))
        - "Strong(m, n) := b(m, sum(j, 0, m - 1, b(m, n - j))) = n"
        - "J(m) := forall n >= m: Strong(m, n)"
        - "In(x, y) := x <= d and d <= y"
      formula: J(6) iff In(2 - sqrt(6)/3, 4*sqrt(6)/3 - 2)
  steps:
    - "aside h: 6 >= 0"
    - arithmetic h
    - "case h1: 2 of root(6)"
    - contradiction h1, h
    - "aside h2: sqrt(6) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(6) >= 218/89"
    - arithmetic 307*h3 + 89*h2*h3 + 89*h1.2
    - "have goal: (J(6) iff 2 - sqrt(6)/3 <= d <= 4*sqrt(6)/3 - 2) and 2 - sqrt(6)/3 < 4*sqrt(6)/3 - 2 and (Full(6) iff J(6))"
    - "fact h4: theorem_3_r6(d)"
    - "case h5: 2 of remark_26_r6(d).1"
    - "case h6: 5 of goal"
    - contradiction h6, h4.1
    - contradiction h6, h4.2
    - arithmetic 5*h3 + 3*h6
    - contradiction h6.1, h5
    - "case h7: 2 of h4.1"
    - contradiction h7, h6.1
    - "case h8: 3 of remark_26_r6(d).2"
    - contradiction h8, h7.1
    - contradiction h8, h7.2
    - contradiction h8, h5
    - "case h6: 3 of remark_26_r6(d).2"
    - contradiction h6, h5.1
    - contradiction h6, h5.2
    - "case h7: 3 of h4.2"
    - contradiction h7, h5.1
    - contradiction h7, h5.2
    - "case h8: 5 of goal"
    - contradiction h8, h4.1
    - contradiction h8, h4.2
    - arithmetic 5*h3 + 3*h8
    - contradiction h8.2, h7
    - contradiction h8.2, h6
    - let t = 1/sqrt(6)
    - "aside h4: forall n: 6 > n or (forall j: 0 > j or j > 5 or j + 1 > n or sqrt(6) != 0) and (1 > sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(6) != 0)"
    - "obtain h5: n from h4"
    - "case h6: 1 of h5.2"
    - arithmetic h3 + (-1)*h6.2
    - "obtain h7: j from h6"
    - arithmetic h3 + (-1)*h7.4
    - "aside h5: (forall n: 6 > n or if(1 > sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))))) = n) and (2 > sqrt(6)/3 + d or d + 2 > 4*sqrt(6)/3) or sqrt(6)/3 + d >= 2 and 4*sqrt(6)/3 >= d + 2 and (exists n: n >= 6 and if(1 > sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))), 0, floor(d + t*sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))))) != n) or 4 >= 5*sqrt(6)/3 or (forall n: 1 > n or (forall j: 0 > j or j > 5 or j + 1 > n or sqrt(6) != 0) and (1 > sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(6) != 0)) and (forall n: 6 > n or (forall j: 0 > j or j > 5 or j + 1 > n or sqrt(6) != 0) and (1 > sum(j, 0, 5, if(j + 1 > n, 0, floor(d - t*j + t*n))) or sqrt(6) != 0))"
    - "case h6: 2 of h5.4"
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
