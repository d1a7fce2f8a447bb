format: 2
id: lemma-14
kind: derivation
cites: Cloitre 2026, Lemma 14
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - t = r - s^2
  formula: r >= 2 and NonSquare(r) implies floor(s*beta) = floor((t - 1)/2)
proof:
  uses:
    - name: root_parts
      id: root-parts
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - F(m) = floor(m*alpha)
      formula: r >= 2 and NonSquare(r) implies s >= 1 and 0 < beta < 1 and 1 <= t <= 2*s and 2*s*beta + beta^2 = t and F(s) < r
  steps:
    - let t1 = floor(sqrt(r))
    - "fact h: floor(r/2 - t1^2/2 - 1/2)"
    - "aside h1: t1^2 + 2*floor(r/2 - t1^2/2 - 1/2) + 2 >= r"
    - arithmetic tight(h1) + 2*h.2
    - "have goal: r >= 2 and NonSquare(r) implies floor(s*beta) = floor((t - 1)/2)"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "case h4: 3 of root_parts(r)"
    - contradiction h4, goal.1
    - contradiction h4, goal.2
    - "have h5: 0 < beta < 1"
    - "case h6: 2 of h5"
    - contradiction h6, h4.2
    - contradiction h6, floor(sqrt(r)).2
    - "have h6: 0 < beta^2 < 1"
    - "case h7: 2 of h6"
    - arithmetic h7 + h5.1*h5.1
    - arithmetic h5.2 + h7 + h5.2*h5.1
    - "have h7: exists n: n = t"
    - "case h8: 2 of h7(r - t1^2)"
    - arithmetic h8
    - arithmetic h8
    - "obtain h8: n from h7"
    - "have h9: n - 1 < 2*s*beta < n"
    - "case h10: 2 of h9"
    - arithmetic h6.2 + (-1)*h8 + h3.2 + h10
    - arithmetic h6.1 + h8 + (-1)*h3.2 + h10
    - "fact h10: floor(sqrt(r)*t1 - t1^2)"
    - "case h11: 2 of goal.3"
    - arithmetic h8 + h9.1 + 2*h10.2 + 2*h.1 + 2*tight(h11)
    - arithmetic h6.1 + (-1)*h3.2 + 2*h10.1 + h1 + 2*tight(h11)
    - "aside h2: 2 > r or r >= 0"
    - arithmetic h2.1 + tight(h2.2)
    - "aside h3: 2 > r or t1^2 = r or r >= 0"
    - arithmetic h3.1 + tight(h3.3)
