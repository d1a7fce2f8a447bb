format: 2
id: solutions-by-slope
kind: derivation
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - "Solves(c1, d1) := forall n >= r: floor(c1*sum(j, 0, r - 1, floor(c1*(n - j) + d1)) + d1) = n"
  formula: r >= 2 and c > 0 implies (Solves(c, d) iff c = 1/alpha and Solves(1/alpha, d))
proof:
  uses:
    - name: slope_forced_depth_1
      id: slope-forced-depth-1
      arbitrary: [integer r, real c, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 and c > 0 and (forall n >= r: a(S(n)) = n) implies c = 1/alpha"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and c > 0 implies (Solves(c, d) iff c = 1/alpha and Solves(1/alpha, d))"
    - "fact h: equals[z: sum(j, 0, r - 1, floor(z - j*t))]"
    - "case h1: 4 of slope_forced_depth_1(r, c, d)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "obtain h2: n from h1"
    - "case h3: 2 of goal.3"
    - contradiction h3.1, h1
    - "case h4: 2 of h3.2(n)"
    - contradiction h4, h2.1
    - "aside h5: t*n = c*n"
    - "case h6: 2 of h5"
    - arithmetic h6 + (-n)*h3.1
    - arithmetic h6 + (n)*h3.1
    - "case h6: 2 of h(d + t*n, d + c*n)"
    - contradiction h6, h5
    - "case h7: 2 of equals[z: sum(j, 0, r - 1, floor(d + c*n + j*z))](-t, -c)"
    - contradiction h7, h3.1
    - let t1 = sum(j, 0, r - 1, floor(d - j*t + t*n))
    - "fact h8: floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - "fact h9: floor(d + t*t1)"
    - "case h10: 2 of h2.2"
    - arithmetic h8.2 + tight(h10) + h9.1 + h4 + (t1)*h3.1 + (-c)*h6 + (-c)*h7
    - arithmetic h8.1 + tight(h10) + h9.2 + (-1)*h4 + (-t1)*h3.1 + (c)*h6 + (c)*h7
    - "aside h2: t = c"
    - "case h3: 2 of h2"
    - arithmetic (-1)*h1 + h3
    - arithmetic h1 + h3
    - "case h3: 2 of goal.3"
    - "case h4: 2 of h3.2"
    - contradiction h4, h1
    - "obtain h5: n from h4"
    - "case h6: 2 of h3.1(n)"
    - contradiction h6, h5.1
    - "aside h7: c*n = t*n"
    - "case h8: 2 of h7"
    - arithmetic h8 + (n)*h1
    - arithmetic h8 + (-n)*h1
    - "case h8: 2 of equals[z: sum(j, 0, r - 1, floor(z - c*j))](d + c*n, d + t*n)"
    - contradiction h8, h7
    - "case h9: 2 of equals[z: sum(j, 0, r - 1, floor(d + t*n + j*z))](-c, -t)"
    - contradiction h9, h2
    - let t1 = sum(j, 0, r - 1, floor(d - j*t + t*n))
    - "fact h10: floor(d + t*t1)"
    - "fact h11: floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - "case h12: 2 of h5.2"
    - arithmetic h10.2 + tight(h12) + h11.1 + h6 + (-t1)*h1 + (-c)*h8 + (-c)*h9
    - arithmetic h10.1 + tight(h12) + h11.2 + (-1)*h6 + (t1)*h1 + (c)*h8 + (c)*h9
    - "obtain h4: n from h3.3"
    - "case h5: 2 of h3.2(n)"
    - contradiction h5, h4.1
    - "aside h6: t*n = c*n"
    - "case h7: 2 of h6"
    - arithmetic h7 + (-n)*h1
    - arithmetic h7 + (n)*h1
    - "case h7: 2 of h(d + t*n, d + c*n)"
    - contradiction h7, h6
    - "case h8: 2 of equals[z: sum(j, 0, r - 1, floor(d + c*n + j*z))](-t, -c)"
    - contradiction h8, h1
    - let t1 = sum(j, 0, r - 1, floor(d - j*t + t*n))
    - "fact h9: floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - "fact h10: floor(d + t*t1)"
    - "case h11: 2 of h4.2"
    - arithmetic h9.2 + tight(h11) + h10.1 + h5 + (t1)*h1 + (-c)*h7 + (-c)*h8
    - arithmetic h9.1 + tight(h11) + h10.2 + (-1)*h5 + (-t1)*h1 + (c)*h7 + (c)*h8
    - "aside h: 2 > r or 0 >= c or r >= 0 and sqrt(r) != 0 and (c != t or r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 3 of h.3"
    - arithmetic h.1 + tight(h5)
    - arithmetic h4 + (-1)*h5
    - "case h6: 2 of h5.2"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
