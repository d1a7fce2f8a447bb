format: 2
id: block-members
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - F(m) = floor(m*alpha)
    - End(m) = r - 1 - F(s - m)
  formula: "r >= 2 and NonSquare(r) implies (forall m >= 0: forall k >= 1: (floor(k/alpha) = m iff F(m) < k <= F(m + 1)) and (k/alpha < m + beta iff k <= End(m)))"
proof:
  uses:
    - name: phase_nonzero
      id: phase-nonzero
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 2 and NonSquare(r) implies (forall k: k != 0 implies frac(k/alpha) != 0)"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies (forall m >= 0: forall k >= 1: (floor(k/alpha) = m iff F(m) < k <= F(m + 1)) and (k/alpha < m + beta iff k <= End(m)))"
    - "obtain h: m from goal.3"
    - "obtain h1: k from h.2"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "have h6: alpha > 0"
    - arithmetic h6 + h5
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "have less: forall real y: k/alpha < y iff k < y*alpha"
    - "obtain h9: y from less"
    - "case h10: 2 of h9"
    - arithmetic h10.2 + h10.1*h6 + (k)*h8
    - arithmetic h10.1 + h10.2*h6 + (-k)*h8
    - "have more: forall real y: k/alpha > y iff k > y*alpha"
    - "obtain h9: y from more"
    - "case h10: 2 of h9"
    - arithmetic h10.2 + h10.1*h6 + (-k)*h8
    - arithmetic h10.1 + h10.2*h6 + (k)*h8
    - "case h9: 3 of phase_nonzero(r)"
    - contradiction h9, goal.1
    - contradiction h9, goal.2
    - "case h10: 2 of h9(k)"
    - arithmetic h1.1 + (-1)*h10
    - "have h11: frac(k/alpha) != 0"
    - contradiction h10, h11
    - "have h12: k/alpha > m iff F(m) < k"
    - "case h13: 2 of more(m).2"
    - "case h14: 1 of more(m).1"
    - contradiction h14, h13
    - "case h15: 2 of h12"
    - contradiction h15.1, h14
    - arithmetic floor(sqrt(r)*m).2 + h13 + tight(h15.1)
    - "case h14: 2 of more(m).1"
    - contradiction h14, h13
    - "case h15: 2 of h12"
    - arithmetic floor(sqrt(r)*m).1 + h14 + h15.2
    - contradiction h15.2, h13
    - "have h13: k/alpha > m + 1 iff F(m + 1) < k"
    - "fact h14: more(m + 1)"
    - "fact h15: floor(sqrt(r) + sqrt(r)*m)"
    - "case h16: 2 of h14.2"
    - "case h17: 1 of h14.1"
    - contradiction h17, h16
    - "case h18: 2 of h13"
    - contradiction h18.1, h17
    - arithmetic h15.2 + h16 + tight(h18.1)
    - "case h17: 2 of h14.1"
    - contradiction h17, h16
    - "case h18: 2 of h13"
    - arithmetic h15.1 + h17 + h18.2
    - contradiction h18.2, h16
    - "have h14: (m + beta)*alpha = r - (s - m)*alpha"
    - contradiction h3.2, h14
    - "have h15: k/alpha < m + beta iff k <= End(m)"
    - "fact h16: less(sqrt(r) - floor(sqrt(r)) + m)"
    - "fact h17: floor(sqrt(r)*floor(sqrt(r)) - sqrt(r)*m)"
    - "case h18: 2 of h16.2"
    - "case h19: 1 of h16.1"
    - contradiction h19, h18
    - "case h20: 2 of h15"
    - contradiction h20.1, h19
    - arithmetic h14 + h17.2 + h18 + h20.1
    - "case h19: 2 of h16.1"
    - contradiction h19, h18
    - "case h20: 2 of h15"
    - arithmetic (-1)*h14 + h17.1 + h19 + tight(h20.2)
    - contradiction h20.2, h18
    - "case h16: 2 of h11"
    - contradiction h16, floor(t*k).1
    - "case h17: 2 of h1.2"
    - "case h18: 1 of h13.2"
    - arithmetic floor(t*k).2 + (-1)*h17.1 + h18
    - "case h19: 1 of h17.2"
    - contradiction h19, h18
    - "case h20: 2 of h12.1"
    - arithmetic h16 + h17.1 + h20
    - contradiction h20, h19
    - contradiction h17, h15.1
    - contradiction h17, h15.2
    - "case h18: 2 of h12.2"
    - contradiction h18, h17.1
    - "case h19: 2 of h17.3"
    - arithmetic floor(t*k).2 + h18 + tight(h19)
    - "case h20: 2 of h13.1"
    - arithmetic h16 + tight(h19) + h20
    - contradiction h20, h17.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall m: 0 > m or (forall k: 1 > k or r >= 0 and sqrt(r) != 0 and (floor(t*k) = m and (floor(sqrt(r)*m) >= k or k > floor(sqrt(r) + sqrt(r)*m)) or k > floor(sqrt(r)*m) and floor(sqrt(r) + sqrt(r)*m) >= k and floor(t*k) != m or r >= 0 and sqrt(r) != 0)))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: m from h1.3"
    - "obtain h7: k from h6.2"
    - "case h8: 3 of h7.2"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
