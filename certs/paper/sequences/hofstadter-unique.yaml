format: 2
id: hofstadter-unique
kind: derivation
cites: Cloitre 2026, Hofstadter's sequence
claim:
  arbitrary: [function G(x)]
  defs:
    - F(n) = floor((n + 1)*(sqrt(5) - 1)/2)
  formula: "G(0) = 0 and (forall n >= 1: G(n) = n - G(G(n - 1))) implies (forall n >= 0: G(n) = F(n))"
proof:
  uses:
    - name: hofstadter
      id: hofstadter
      defs:
        - F(n) = floor((n + 1)*(sqrt(5) - 1)/2)
      formula: "forall n >= 1: F(n) = n - F(F(n - 1)) and F(0) = 0"
  steps:
    - "aside h: 5 >= 0"
    - arithmetic h
    - "case h1: 2 of root(5)"
    - contradiction h1, h
    - "aside h2: sqrt(5) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(5) >= 38/17"
    - arithmetic 55*h3 + 17*h2*h3 + 17*h1.2
    - "aside h4: 161/72 >= sqrt(5)"
    - arithmetic 161*h4 + 36*h4*h4 + (-36)*h1.2
    - "aside h5: floor(sqrt(5)/2 - 1/2) = 0"
    - "fact h6: floor(sqrt(5)/2 - 1/2)"
    - "case h7: 2 of h5"
    - arithmetic h3 + 2*h6.2 + 2*tight(h7)
    - arithmetic h4 + 2*h6.1 + 2*tight(h7)
    - "have goal: G(0) = 0 and (forall n >= 1: G(n) = n - G(G(n - 1))) implies (forall n >= 0: G(n) = F(n))"
    - "have recurrence: forall n >= 1: G(n) = n - G(G(n - 1))"
    - contradiction goal.2, recurrence
    - "obtain h6: n0 from goal.3"
    - "aside h7: n0 >= 0"
    - contradiction h6.1, h7
    - "case h8: 4 of induction[n: n >= 0 and G(n) != floor(sqrt(5)/2 - n/2 + sqrt(5)*n/2 - 1/2)](0, n0)"
    - contradiction h8, h7
    - contradiction h8, h6.1
    - contradiction h8, h6.2
    - "obtain h9: n from h8"
    - "fact h10: equals[z: G(z)]"
    - "have h11: not n = 0"
    - "aside h12: 0 = n"
    - "case h13: 2 of h12"
    - arithmetic (-1)*h11 + tight(h13)
    - contradiction h13, h9.1
    - "case h13: 2 of h10(0, n)"
    - contradiction h13, h12
    - "case h14: 2 of equals[z: floor(sqrt(5)/2 - z/2 + sqrt(5)*z/2 - 1/2)](n, 0)"
    - contradiction h14, h11
    - "case h15: 2 of h9.3"
    - arithmetic goal.1 + h15 + (-1)*h13 + (-1)*h14 + (-1)*h5
    - arithmetic (-1)*goal.1 + h15 + h13 + h14 + h5
    - "case h12: 2 of h11"
    - contradiction h12, h9.1
    - "case h13: 4 of h9.4(n - 1)"
    - arithmetic tight(h12) + tight(h13)
    - arithmetic h13
    - arithmetic tight(h12) + tight(h13)
    - "have h14: 0 <= F(n - 1) < n"
    - "fact h15: floor(sqrt(5)*n/2 - n/2)"
    - "case h16: 2 of h14"
    - arithmetic 17*h3 + 34*h15.2 + 21*tight(h12) + 34*tight(h16) + 17*h3*tight(h12)
    - arithmetic 72*h4 + 144*h15.1 + 55*tight(h12) + 144*h16 + 72*h4*tight(h12)
    - "case h15: 2 of hofstadter(n)"
    - arithmetic h14.1 + tight(h14.2) + tight(h15)
    - "case h16: 2 of recurrence(n)"
    - arithmetic h14.1 + tight(h14.2) + tight(h16)
    - "case h17: 4 of h9.4(floor(sqrt(5)*n/2 - n/2))"
    - contradiction h17, h14.1
    - contradiction h17, h14.2
    - contradiction h17, h14.1
    - "case h18: 2 of h10(G(n - 1), floor(sqrt(5)*n/2 - n/2))"
    - contradiction h18, h13
    - "case h19: 2 of h9.3"
    - arithmetic (-1)*h15.1 + h16 + (-1)*h17 + h19 + (-1)*h18
    - arithmetic h15.1 + (-1)*h16 + h17 + h19 + h18
