format: 2
id: last-arc-margin
kind: derivation
claim:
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
proof:
  uses:
    - name: last_arc_attained
      id: last-arc-attained
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
      formula: "r >= 2 implies (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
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
    - name: sawtooth_step
      id: sawtooth-step
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(theta) - Phi(theta - 1/alpha) = if(frac(theta) >= beta, beta, beta - 1))"
  steps:
    - let t = floor(sqrt(r))
    - let t1 = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies V >= Lo + gamma"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: 0 < 1/alpha < 1"
    - "have h5: alpha > 1"
    - contradiction h3, h5
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "aside h9: t1 > 0"
    - arithmetic h6*h9 + h8
    - "case h10: 2 of h4"
    - contradiction h10, h9
    - arithmetic h5 + h10*h6 + (-1)*h8
    - "case h5: 2 of last_arc_attained(r)"
    - contradiction h5, goal.1
    - "have h6: exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V"
    - contradiction h5, h6
    - "obtain h7: theta from h6"
    - "case h8: 3 of sawtooth_range(r)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - "case h9: 2 of sawtooth_step(r)"
    - arithmetic goal.1 + tight(h9)
    - "fact h10: branch[: 2*t + 1 > 2*sqrt(r)](sqrt(r) - t, t - sqrt(r) + 1)"
    - "have h11: not theta >= beta"
    - "have h12: frac(theta) = theta"
    - "case h13: 2 of h12"
    - arithmetic h7.2 + floor(theta).1 + tight(h13)
    - arithmetic h4.2 + h7.1 + floor(theta).2 + tight(h13)
    - "case h13: 1 of branch[: t + theta >= sqrt(r) + floor(theta)](sqrt(r) - t, sqrt(r) - t - 1)"
    - arithmetic h11 + h12 + h13.1
    - "fact h14: h8(theta - t1)"
    - "case h15: 2 of h10"
    - arithmetic goal.3 + (-1)*h7.3 + h13.2 + h14.1 + h9(theta) + (-1)*h15.2
    - arithmetic goal.3 + (-1)*h7.3 + h13.2 + h14.1 + h9(theta) + h15.1 + (-1)*h15.2
    - "have h12: frac(theta + 1/alpha) < beta"
    - "aside h13: 0 >= floor(t1 + theta)"
    - arithmetic h12 + h4.2 + h11 + tight(h13)
    - arithmetic h7.1 + floor(t1 + theta).2 + h13
    - "case h13: 2 of branch[: t + t1 + theta >= sqrt(r) + floor(t1 + theta)](sqrt(r) - t, sqrt(r) - t - 1)"
    - contradiction h13.1, h12
    - "fact h14: h8(t1 + theta)"
    - "fact h15: h9(t1 + theta)"
    - "case h16: 2 of h10"
    - arithmetic goal.3 + (-1)*h7.3 + (-1)*h13.2 + h14.1 + (-1)*h15 + h16.1 + (-1)*h16.2
    - arithmetic goal.3 + (-1)*h7.3 + (-1)*h13.2 + h14.1 + (-1)*h15 + (-1)*h16.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or r >= 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t1*j) + 1 > t1 + t1*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 5 of h1.3"
    - arithmetic h1.1 + tight(h6)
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
    - "obtain h7: j from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: j from h6"
    - "obtain h8: k from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
