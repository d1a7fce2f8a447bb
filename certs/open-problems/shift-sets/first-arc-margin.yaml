format: 2
id: first-arc-margin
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
    - maxP = greatest(j, 0, r - 1, P(j))
    - Hi = r - Sigma + maxP
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - gamma = min(beta, 1 - beta)
  formula: r >= 3 and NonSquare(r) implies U <= Hi - gamma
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
    - "have goal: r >= 3 and NonSquare(r) implies U <= Hi - gamma"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "aside h4: sqrt(r) > 0"
    - arithmetic h3 + h4
    - "aside h5: sqrt(r) != 0"
    - arithmetic (-1)*h5 + h4
    - "case h6: 2 of quotient(sqrt(r))"
    - contradiction h6, h5
    - "case h7: 3 of first_arc_approached(r)"
    - arithmetic goal.1 + tight(h7)
    - contradiction h7, goal.2
    - "case h8: 2 of h7(r - sum(j, 1, r - 1, t1*j - floor(t1*j)) + greatest(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) - if(2*t + 1 > 2*sqrt(r), sqrt(r) - t, t - sqrt(r) + 1))"
    - contradiction h8, goal.3
    - "have h9: exists real theta: 0 < theta < 1/alpha and Phi(theta) > Hi - gamma"
    - contradiction h8, h9
    - "obtain h10: theta from h9"
    - "case h11: 3 of sawtooth_range(r)"
    - arithmetic goal.1 + tight(h11)
    - contradiction h11, goal.2
    - "case h12: 2 of sawtooth_step(r)"
    - arithmetic goal.1 + tight(h12)
    - "fact h13: branch[: 2*t + 1 > 2*sqrt(r)](sqrt(r) - t, t - sqrt(r) + 1)"
    - "have h14: not theta < beta"
    - "have h15: frac(theta) = theta"
    - "case h16: 2 of h15"
    - arithmetic h14 + floor(theta).1 + floor(sqrt(r)).2 + tight(h16)
    - arithmetic h10.1 + floor(theta).2 + tight(h16)
    - "case h16: 2 of branch[: t + theta >= sqrt(r) + floor(theta)](sqrt(r) - t, sqrt(r) - t - 1)"
    - arithmetic h14 + (-1)*h15 + h16.1
    - "fact h17: h11(theta - t1)"
    - "case h18: 2 of h13"
    - arithmetic h10.3 + (-1)*h16.2 + h17.2 + (-1)*h12(theta) + h18.1 + (-1)*h18.2
    - arithmetic h10.3 + (-1)*h16.2 + h17.2 + (-1)*h12(theta) + (-1)*h18.2
    - "have h15: r != 3"
    - "have h16: 17/10 < alpha < 2"
    - "case h17: 2 of h16"
    - arithmetic 27*h17 + 10*h3*h17 + 10*h15 + 10*h1.2
    - arithmetic 4*h17 + h17*h17 + (-1)*h15 + (-1)*h1.2
    - "have h17: s = 1 and 1/alpha < 7/10"
    - "case h18: 2 of h17"
    - "case h19: 2 of h18"
    - arithmetic h16.1 + floor(sqrt(r)).2 + tight(h19)
    - arithmetic h16.2 + floor(sqrt(r)).1 + tight(h19)
    - arithmetic h16.2 + 3*h18 + (t1)*h15 + (t1)*h1.2 + (-sqrt(r))*h6
    - arithmetic h10.2 + h14 + h16.1 + (-1)*h17.1 + h17.2
    - "case h16: 2 of h15"
    - contradiction h16, goal.1
    - "have h17: 1/alpha <= 1/2"
    - "have h18: alpha >= 2"
    - arithmetic 3*h18 + tight(h16) + h3*h18 + h1.2
    - arithmetic h18 + 2*h17*h4 + (-2)*h6
    - "case h18: 1 of h13"
    - arithmetic 2*h10.2 + 2*h14 + 2*h17 + h18.1
    - "have h19: frac(theta + 1/alpha) >= beta"
    - "aside h20: floor(t1 + theta) >= 1"
    - arithmetic h19 + h10.1 + h10.2 + h14 + tight(h20)
    - arithmetic h10.2 + 2*h17 + floor(t1 + theta).1 + h20
    - "case h20: 1 of branch[: t + t1 + theta >= sqrt(r) + floor(t1 + theta)](sqrt(r) - t, sqrt(r) - t - 1)"
    - contradiction h20.1, h19
    - arithmetic h10.3 + h20.2 + (-1)*h18.2 + h11(t1 + theta).2 + h12(t1 + theta)
    - "aside h: 3 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 3 > r or t^2 = r or r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t1*j > t1 + floor(t1*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0"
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
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: j from h6"
    - "obtain h8: k from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
