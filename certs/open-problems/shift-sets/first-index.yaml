format: 2
id: first-index
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - alpha = sqrt(r)
  formula: "r >= 1 implies (forall y: exists n: y <= n/alpha + d < y + 1/alpha)"
proof:
  steps:
    - "have goal: r >= 1 implies (forall y: exists n: y <= n/alpha + d < y + 1/alpha)"
    - "obtain h: y from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha > 0"
    - arithmetic h4 + h3
    - "have h5: exists n: n >= alpha*(y - d) and n < alpha*(y - d) + 1"
    - let t = floor(sqrt(r)*d - sqrt(r)*y)
    - "have h6: sqrt(r)*d >= sqrt(r)*y + t and sqrt(r)*y + t + 1 > sqrt(r)*d"
    - contradiction floor(sqrt(r)*d - sqrt(r)*y), h6
    - contradiction h5(-t), h6
    - "obtain h6: n from h5"
    - "aside h7: sqrt(r)*d + n >= sqrt(r)*y"
    - contradiction h6.1, h7
    - "aside h8: sqrt(r) != 0"
    - arithmetic (-1)*h8 + h4
    - "case h9: 2 of quotient(sqrt(r))"
    - contradiction h9, h8
    - let t = 1/sqrt(r)
    - "aside h10: t > 0"
    - arithmetic h4*h10 + h9
    - "aside h11: t > 0"
    - contradiction h10, h11
    - "aside h12: sqrt(r)*y + 1 > sqrt(r)*d + n"
    - contradiction h6.2, h12
    - "aside h13: t > 0"
    - contradiction h11, h13
    - "have h14: d + t*n >= y and t + y > d + t*n"
    - "case h15: 2 of h14"
    - arithmetic h15 + h7*h11 + (y - d)*h9
    - arithmetic h15 + h12*h13 + (d - y)*h9
    - contradiction h(n), h14
    - "aside h: 1 > r or (forall y: forall n: r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: y from h.2"
    - "obtain h5: n from h4"
    - "case h6: 2 of h5"
    - arithmetic h.1 + tight(h6)
    - arithmetic h3 + (-1)*h6
