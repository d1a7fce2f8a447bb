format: 2
id: theorem-7
kind: derivation
cites: Cloitre 2026, Theorem 7
claim:
  arbitrary: [integer r, real c, real d]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(c*n + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
  formula: "r >= 2 and c > 0 implies (forall k >= 1: (forall N: exists n >= N: E(k, n)) implies c = 1/alpha)"
proof:
  uses:
    - name: defect_bounded
      id: defect-bounded
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - "E(k, n) := iterate(x, k, S(n), a(x)) = iterate(x, k - 1, n, a(x))"
      formula: "c > 0 implies (forall k >= 1: exists real B: forall n: E(k, n) implies -B <= a(S(n)) - n <= B)"
    - name: window_grows
      id: window-grows
      arbitrary: [integer r, real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (exists real B: forall n: B <= S(n) - r*c*n <= B + r)"
  steps:
    - "have goal: r >= 2 and c > 0 implies (forall k >= 1: (forall N: exists n >= N: E(k, n)) implies c = 1/alpha)"
    - "obtain h: k from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "aside h5: sqrt(r) > 0"
    - arithmetic h4 + h5
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - "have often: forall N: exists n >= N: E(k, n)"
    - contradiction h.2, often
    - "case h8: 2 of defect_bounded(r, c, d)"
    - contradiction h8, goal.2
    - "case h9: 2 of h8(k)"
    - contradiction h9, h.1
    - "have h10: exists real B: forall n: E(k, n) implies -B <= a(S(n)) - n <= B"
    - contradiction h9, h10
    - "obtain h11: B from h10"
    - "case h12: 2 of window_grows(r, c, d)"
    - arithmetic goal.1 + tight(h12)
    - "have h13: exists real C: forall n: C <= S(n) - r*c*n <= C + r"
    - contradiction h12, h13
    - "obtain h14: C from h13"
    - "have h15: exists real e: e = r*c^2 - 1"
    - "case h16: 2 of h15(r*c^2 - 1)"
    - arithmetic h16
    - arithmetic h16
    - "obtain h16: e from h15"
    - "aside h17: c > 0"
    - contradiction goal.2, h17
    - "aside h18: c > 0"
    - contradiction goal.2, h18
    - "have bounded: forall n: E(k, n) implies -B - c*(C + r) - d <= e*n <= B - c*C - d + 1"
    - "obtain h19: n from bounded"
    - "have low: C <= S(n) - r*c*n"
    - contradiction h14(n).1, low
    - "have high: S(n) - r*c*n <= C + r"
    - contradiction h14(n).2, high
    - "case h20: 2 of h11(n)"
    - contradiction h20, h19.1
    - "fact h21: floor(d + c*sum(j, 0, r - 1, floor(d - c*j + c*n)))"
    - "case h22: 2 of h19.2"
    - arithmetic h21.1 + h20.1 + h22 + high*h18 + (n)*h16
    - arithmetic h21.2 + h20.2 + h22 + low*h17 + (-n)*h16
    - "have exceeds: forall real y > 0: forall real M: exists n: E(k, n) and y*n > M"
    - "obtain h19: y from exceeds"
    - "obtain h20: M from h19.2"
    - "have h21: exists n: n >= floor(M/y) + 1 and E(k, n)"
    - contradiction often(floor(M/y) + 1), h21
    - "obtain h22: n from h21"
    - "aside h23: y != 0"
    - arithmetic (-1)*h23 + h19.1
    - "case h24: 2 of quotient(y)"
    - contradiction h24, h23
    - "have h25: n > M/y"
    - arithmetic h25 + h22.1 + floor(M/y).2
    - "have h26: iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) = iterate(x, k - 1, n, floor(d + c*x)) and y*n > M"
    - "case h27: 2 of h26"
    - contradiction h27, h22.2
    - arithmetic h27 + h25*h19.1 + (M)*h24
    - contradiction h20(n), h26
    - "have h19: e = 0"
    - "have h20: not e > 0"
    - "case h21: 2 of exceeds(e)"
    - contradiction h21, h20
    - "have h22: exists n: E(k, n) and e*n > B - c*C - d + 1"
    - contradiction h21(B - d - c*C + 1), h22
    - "obtain h23: n from h22"
    - "case h24: 2 of bounded(n)"
    - contradiction h24, h23.1
    - contradiction h24.2, h23.2
    - "case h21: 1 of h19"
    - contradiction h21, h20
    - "case h22: 2 of exceeds(-e)"
    - contradiction h22, h21
    - "have h23: exists n: E(k, n) and -e*n > B + c*(C + r) + d"
    - contradiction h22(d + r*c + B + c*C), h23
    - "obtain h24: n from h23"
    - "case h25: 2 of bounded(n)"
    - contradiction h25, h24.1
    - contradiction h25.1, h24.2
    - "have h20: c*alpha > 0"
    - arithmetic h20 + goal.2 + h4*goal.2
    - "have h21: (c*alpha - 1)*(c*alpha + 1) = 0"
    - "case h22: 2 of h21"
    - arithmetic h22 + (-1)*h16 + h19 + (c^2)*h2.2
    - arithmetic h22 + h16 + (-1)*h19 + (-c^2)*h2.2
    - "have h22: c*alpha = 1"
    - "case h23: 2 of h22"
    - arithmetic h23 + h20*h23 + h21
    - arithmetic 2*h23 + (c*sqrt(r) - 1)^2 + (-1)*h21
    - "case h23: 2 of h.3"
    - arithmetic h23 + (1/sqrt(r))*h21 + (-c)*h22 + (-c^2*sqrt(r))*h7
    - arithmetic h23 + (-1/sqrt(r))*h21 + (c)*h22 + (c^2*sqrt(r))*h7
    - "aside h: 2 > r or 0 >= c or (forall k: 1 > k or (forall N: forall n: N > n or k >= 0 and k >= 1) and ((exists N: forall n: N > n or iterate(x, k, sum(j, 0, r - 1, floor(d - c*j + c*n)), floor(d + c*x)) != iterate(x, k - 1, n, floor(d + c*x))) or r >= 0 and sqrt(r) != 0))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: k from h.3"
    - "case h6: 1 of h5.2"
    - "case h7: 2 of h6.2"
    - arithmetic h.1 + tight(h7)
    - arithmetic h4 + (-1)*h7
    - "obtain h7: N from h6"
    - "obtain h8: n from h7"
    - "case h9: 2 of h8.2"
    - arithmetic h5.1 + tight(h9)
    - contradiction h9, h5.1
