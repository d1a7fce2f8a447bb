format: 2
id: sawtooth-range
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
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
    - Hi = r - Sigma + maxP
    - Lo = r - 1 - Sigma + minP
  formula: "r >= 2 and NonSquare(r) implies (forall real theta: Lo <= Phi(theta) < Hi)"
proof:
  uses:
    - name: phase_nonzero
      id: phase-nonzero
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 2 and NonSquare(r) implies (forall k: k != 0 implies frac(k/alpha) != 0)"
    - name: sawtooth_after_drop
      id: sawtooth-after-drop
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: exists k >= 0: k < r and Phi(theta) = Phi(k/alpha) + r*frac(theta - k/alpha))"
    - name: sawtooth_at_drop
      id: sawtooth-at-drop
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
      formula: r >= 2 and NonSquare(r) implies all(k, 0, r - 1, Phi(k/alpha) + 1 = M(k) = r - Sigma + P(k))
    - name: sawtooth_before_drop
      id: sawtooth-before-drop
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "forall k >= 0: k < r implies (forall real theta: all(j, 0, r - 1, j = k or frac(theta - j/alpha) < frac(theta - k/alpha)) implies Phi(theta) = Phi(k/alpha) + 1 - r*(1 - frac(theta - k/alpha)))"
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies (forall real theta: Lo <= Phi(theta) < Hi)"
    - "obtain h: theta from goal.3"
    - let f(j) = frac(theta - j/alpha)
    - "case h1: 2 of sawtooth_after_drop(r)"
    - arithmetic goal.1 + tight(h1)
    - let t = 1/sqrt(r)
    - "case h2: 2 of least[j: sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 3 of sawtooth_at_drop(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "have h4: Lo <= Phi(theta)"
    - "have h5: exists k: 0 <= k < r and Phi(theta) = Phi(k/alpha) + r*f(k)"
    - contradiction h1(theta), h5
    - "obtain h6: k from h5"
    - "case h7: 3 of h2.1(k)"
    - contradiction h7, h6.1
    - arithmetic tight(h6.2) + tight(h7)
    - "have h8: minP <= P(k)"
    - contradiction h7, h8
    - "have h9: r*f(k) >= 0"
    - "fact h10: floor(theta - t*k)"
    - arithmetic h9 + 2*h10.1 + h10.1*goal.1
    - "case h10: 3 of h3(k)"
    - contradiction h10, h6.1
    - arithmetic tight(h6.2) + tight(h10)
    - arithmetic h4 + h6.3 + h8 + h9 + h10.1 + h10.2
    - "case h5: 2 of greatest[j: theta - t*j - floor(theta - t*j)](0, r - 1)"
    - arithmetic goal.1 + tight(h5)
    - "have h6: exists k: 0 <= k < r and all(j, 0, r - 1, f(j) <= f(k))"
    - "obtain h7: i from h5.2"
    - "case h8: 3 of h6(i)"
    - contradiction h8, h7.1
    - arithmetic h7.2 + h8
    - "obtain h9: j from h8"
    - "case h10: 3 of h5.1(j)"
    - contradiction h10, h9.1
    - contradiction h10, h9.2
    - arithmetic (-1)*h7.3 + h9.3 + h10
    - "obtain h7: k from h6"
    - "case h8: 3 of phase_nonzero(r)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - "have h9: all(j, 0, r - 1, j = k or f(j) < f(k))"
    - "obtain h10: j from h9"
    - "case h11: 3 of h7.3(j)"
    - contradiction h11, h10.1
    - contradiction h11, h10.2
    - "have h12: f(j) <= f(k)"
    - contradiction h11, h12
    - "case h13: 2 of h8(k - j)"
    - "case h14: 2 of h10.3"
    - arithmetic (-1)*h13 + tight(h14)
    - arithmetic h13 + tight(h14)
    - "fact h14: floor(t*k - t*j)"
    - "case h15: 2 of h13"
    - contradiction h15, h14.1
    - "aside h16: floor(theta - t*k) + floor(t*k - t*j) >= floor(theta - t*j)"
    - arithmetic h10.4 + h14.2 + tight(h16)
    - arithmetic h12 + h15 + h16
    - "case h10: 3 of sawtooth_before_drop(r, k)"
    - contradiction h10, h7.1
    - contradiction h10, h7.2
    - "case h11: 2 of h10(theta)"
    - contradiction h11, h9
    - "have h12: Phi(theta) = Phi(k/alpha) + 1 - r*(1 - f(k))"
    - contradiction h11, h12
    - "case h13: 2 of greatest[j: sum(k1, 1, j, r*t - floor(t*k1) - floor(r*t - t*k1) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h13)
    - "case h14: 3 of h13.1(k)"
    - contradiction h14, h7.1
    - arithmetic tight(h7.2) + tight(h14)
    - "have h15: P(k) <= maxP"
    - contradiction h14, h15
    - "have h16: r*(1 - f(k)) > 0"
    - "fact h17: floor(theta - t*k)"
    - arithmetic h16 + 2*h17.2 + h17.2*goal.1
    - "case h17: 2 of h"
    - contradiction h17, h4
    - "case h18: 3 of h3(k)"
    - contradiction h18, h7.1
    - arithmetic tight(h7.2) + tight(h18)
    - arithmetic (-1)*h12 + h15 + h16 + (-1)*h18.1 + (-1)*h18.2 + h17
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real theta: (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: theta from h1.3"
    - "case h7: 4 of h6"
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
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
