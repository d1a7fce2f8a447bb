format: 2
id: shift-sets-nondegenerate
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
    - left = (U/alpha + (r - 1)/2)/(alpha + 1)
    - right = (V/alpha + (r + 1)/2)/(alpha + 1)
  formula: r >= 2 and NonSquare(r) implies left < right
proof:
  uses:
    - name: first_arc_approached
      id: first-arc-approached
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: "r >= 2 and NonSquare(r) implies (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y)"
    - name: last_arc_margin
      id: last-arc-margin
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - minP = least(j, 0, r - 1, P(j))
        - Lo = r - 1 - Sigma + minP
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
        - gamma = min(beta, 1 - beta)
      formula: r >= 2 and NonSquare(r) implies V >= Lo + gamma
    - name: radius_sign
      id: radius-sign
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
        - rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
      formula: r >= 2 and NonSquare(r) implies (r = 2 implies Hi - Lo = alpha and rho(Hi - Lo) = 0) and (r >= 3 implies Hi - Lo < alpha and rho(Hi - Lo) > 0)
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
    - let s = floor(alpha)
    - let beta = alpha - s
    - let Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - let P(m) = sum(k, 1, m, Delta(k))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let maxP = greatest(j, 0, r - 1, P(j))
    - let Hi = r - Sigma + maxP
    - let t = floor(sqrt(r))
    - let t1 = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies left < right"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: 0 < beta < 1"
    - "case h5: 1 of h4"
    - contradiction h5, floor(sqrt(r)).2
    - "case h6: 2 of goal.2"
    - arithmetic 2*h5 + tight(h6) + h5*h5 + 2*h3*h5 + h1.2
    - "aside h7: t > 1"
    - arithmetic h3 + h5 + h7
    - arithmetic 4*floor(sqrt(r)).1 + tight(h6) + h5*h5 + 2*tight(h7)*floor(sqrt(r)).1 + (-1)*h1.2
    - "have h5: alpha > 0"
    - arithmetic h5 + h3
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - "case h8: 3 of first_arc_approached(r)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - "case h9: 3 of sawtooth_range(r)"
    - contradiction h9, goal.1
    - contradiction h9, goal.2
    - "have h10: U <= Hi"
    - "case h11: 2 of h8(r - sum(j, 1, r - 1, t1*j - floor(t1*j)) + greatest(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)))"
    - contradiction h11, h10
    - "have h12: exists real theta: 0 < theta < 1/alpha and Phi(theta) > Hi"
    - contradiction h11, h12
    - "obtain h13: theta from h12"
    - arithmetic h13.3 + h9(theta).2
    - "case h11: 3 of radius_sign(r)"
    - contradiction h11, goal.1
    - contradiction h11, goal.2
    - "case h12: 3 of last_arc_margin(r)"
    - contradiction h12, goal.1
    - contradiction h12, goal.2
    - "have h13: U < V + alpha"
    - "fact h14: branch[: 2*t + 1 > 2*sqrt(r)](sqrt(r) - t, t - sqrt(r) + 1)"
    - "case h15: 2 of h11.2"
    - "case h16: 2 of h11.1"
    - "case h17: 2 of h16"
    - contradiction h17, goal.1
    - arithmetic tight(h15) + tight(h17)
    - "case h17: 2 of h14"
    - arithmetic h13 + h4.1 + h10 + h12 + (-1)*h16.1 + h17.2
    - arithmetic h13 + h4.2 + h10 + h12 + (-1)*h16.1 + h17.2
    - "case h16: 2 of h14"
    - arithmetic h13 + h4.1 + h10 + h12 + h15.1 + h16.2
    - arithmetic h13 + h4.2 + h10 + h12 + h15.1 + h16.2
    - "aside h14: sqrt(r) + 1 > 0"
    - arithmetic h3 + h14
    - "aside h15: sqrt(r) + 1 != 0"
    - arithmetic (-1)*h15 + h14
    - "case h16: 2 of quotient(sqrt(r) + 1)"
    - contradiction h16, h15
    - "aside h17: 1/(sqrt(r) + 1) > 0"
    - arithmetic h17 + h5*h17 + h16
    - "aside h18: 1/(sqrt(r) + 1) > 0"
    - contradiction h17, h18
    - "have plain: forall real x, y: x < y + alpha implies (x/alpha + (r - 1)/2)/(alpha + 1) < (y/alpha + (r + 1)/2)/(alpha + 1)"
    - "obtain h19: x from plain"
    - "obtain h20: y from h19"
    - "have h21: x/alpha < y/alpha + 1"
    - arithmetic h20.1 + h21*h5 + (y - x)*h7
    - arithmetic h20.2 + h21*h18
    - "case h19: 2 of plain(greatest(j, 1, r - 1, if(t1 + floor(t1*j) >= t1*j, sum(j1, 0, r - 1, t1*j - t1*j1 - floor(t1*j - t1*j1)) + 1, 0)), least(j, -1, r - 1, if(t1 + t1*j >= floor(t1*j) + 1, sum(j1, 0, r - 1, t1*j - t1*j1 - floor(t1*j - t1*j1)), r)))"
    - contradiction h19, h13
    - contradiction h19, goal.3
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t1*j > t1 + floor(t1*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and r >= 0 and sqrt(r) != 0 and sqrt(r) + 1 != 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t1*j) + 1 > t1 + t1*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0)))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 6 of h1.3"
    - contradiction h6, h1.1
    - "obtain h7: j from h6"
    - "case h8: 3 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "case h9: 3 of h8.2"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h10: j1 from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - arithmetic h1.1 + tight(h6)
    - arithmetic h5 + (-1)*h6
    - arithmetic h5 + (-1)*h6
    - "obtain h7: j from h6"
    - "case h8: 3 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "case h9: 3 of h8.2"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h10: j1 from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
