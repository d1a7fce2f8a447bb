format: 2
id: sawtooth-least-at-drop
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - minP = least(j, 0, r - 1, P(j))
    - Lo = r - 1 - Sigma + minP
  formula: "r >= 2 and NonSquare(r) implies (forall real theta: Phi(theta) = Lo implies (exists j >= 0: j < r and frac(theta - j/alpha) = 0))"
proof:
  uses:
    - name: sawtooth_after_drop
      id: sawtooth-after-drop
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: exists k >= 0: k < r and Phi(theta) = Phi(k/alpha) + r*frac(theta - k/alpha))"
    - name: sawtooth_range
      id: sawtooth-range
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: Lo <= Phi(theta) < Hi)"
  steps:
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies (forall real theta: Phi(theta) = Lo implies (exists j >= 0: j < r and frac(theta - j/alpha) = 0))"
    - "obtain h: theta from goal.3"
    - "case h1: 2 of sawtooth_after_drop(r)"
    - arithmetic goal.1 + tight(h1)
    - "have h2: exists k: 0 <= k < r and Phi(theta) = Phi(k/alpha) + r*frac(theta - k/alpha)"
    - contradiction h1(theta), h2
    - "obtain h3: k from h2"
    - "case h4: 3 of sawtooth_range(r)"
    - contradiction h4, goal.1
    - contradiction h4, goal.2
    - "have h5: r*frac(theta - k/alpha) <= 0"
    - arithmetic h5 + (-1)*h.1 + h3.3 + h4(t*k).1
    - "have h6: r > k and theta = t*k + floor(theta - t*k)"
    - "case h7: 2 of h6"
    - contradiction h7, h3.2
    - "case h8: 2 of h7"
    - contradiction h8, floor(theta - t*k).1
    - arithmetic h5 + 2*h8 + goal.1*h8
    - "case h7: 3 of h.2(k)"
    - contradiction h7, h3.1
    - contradiction h7, h6.1
    - contradiction h7, h6.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and (sum(j, 1, r - 1, t*j - floor(t*j)) + sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) + 1 != r + least(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1)) or (forall j: 0 > j or j >= r or r >= 0 and sqrt(r) != 0)))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: theta from h1.3"
    - "case h7: 5 of h6"
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: j from h7"
    - "obtain h9: k from h8.3"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h8: j from h7.2"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
