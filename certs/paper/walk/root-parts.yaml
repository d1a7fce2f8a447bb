format: 2
id: root-parts
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - t = r - s^2
    - F(m) = floor(m*alpha)
  formula: r >= 2 and NonSquare(r) implies s >= 1 and 0 < beta < 1 and 1 <= t <= 2*s and 2*s*beta + beta^2 = t and F(s) < r
proof:
  steps:
    - let t1 = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies s >= 1 and 0 < beta < 1 and 1 <= t <= 2*s and 2*s*beta + beta^2 = t and F(s) < r"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "fact h4: floor(sqrt(r))"
    - "have h5: s >= 1"
    - arithmetic tight(h5) + h3 + h4.2
    - "have h6: 0 < beta < 1"
    - "case h7: 1 of h6"
    - contradiction h7, h4.2
    - "case h8: 2 of goal.2"
    - arithmetic 2*h7 + tight(h8) + h7*h7 + 2*h3*h7 + h1.2
    - "aside h9: t1 > 1"
    - arithmetic h3 + h7 + h9
    - arithmetic 4*h4.1 + tight(h8) + h7*h7 + 2*h4.1*tight(h9) + (-1)*h1.2
    - "have h7: 2*s*beta + beta^2 = t"
    - contradiction h1.2, h7
    - "have h8: 0 < alpha*beta"
    - arithmetic h8 + h6.1 + (t1 - sqrt(r))^2 + h6.1*h5
    - "aside h9: t1 + 1 > sqrt(r)"
    - contradiction h6.2, h9
    - "aside h10: sqrt(r) + t1 + 1 > 0"
    - arithmetic h10 + 2*h5 + h6.1
    - "have h11: t < 2*s + 1"
    - arithmetic h11 + h9*h10 + h7
    - "case h12: 4 of goal.3"
    - contradiction h12, h5
    - contradiction h12, h6.1
    - contradiction h12, h6.2
    - arithmetic tight(h11) + tight(h12)
    - contradiction h12, h7
    - arithmetic (-1)*h7 + h8 + floor(sqrt(r)*t1).1 + h12
    - "case h13: 2 of goal.2"
    - arithmetic tight(h12) + tight(h13)
    - arithmetic h6.1 + (-1)*h7 + h8 + tight(h13) + h6.1*h5
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t1^2 = r or r >= 0 and (1 > t1 or r >= 0 and (t1 >= sqrt(r) or sqrt(r) >= t1 + 1 or r >= 0 and (t1^2 + 1 > r or r > 2*t1 + t1^2 or r >= 0 and (sqrt(r)^2 != r or r >= 0))))"
    - "case h2: 2 of h1.3"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of h2.2"
    - arithmetic h1.1 + tight(h3)
    - "case h4: 2 of h3.3"
    - arithmetic h1.1 + tight(h4)
    - "case h5: 2 of h4.3"
    - arithmetic h1.1 + tight(h5)
    - arithmetic h1.1 + tight(h5.2)
