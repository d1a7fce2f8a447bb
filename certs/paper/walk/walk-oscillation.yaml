format: 2
id: walk-oscillation
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - NonSquare(m) = floor(sqrt(m))^2 != m
    - alpha = sqrt(r)
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
  formula: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)
proof:
  uses:
    - name: extrema_symmetric
      id: extrema-symmetric
      arbitrary: [integer r]
      defs:
        - NonSquare(m) = floor(sqrt(m))^2 != m
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: r >= 2 and NonSquare(r) implies Hi + Lo = r
    - name: sawtooth_at_drop
      id: sawtooth-at-drop
      arbitrary: [integer r]
      defs:
        - NonSquare(m) = floor(sqrt(m))^2 != m
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
      formula: r >= 2 and NonSquare(r) implies all(k, 0, r - 1, Phi(k/alpha) + 1 = M(k) = r - Sigma + P(k))
    - name: sawtooth_bound
      id: sawtooth-bound
      arbitrary: [integer r]
      defs:
        - NonSquare(m) = floor(sqrt(m))^2 != m
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 3 and NonSquare(r) implies (exists real b < alpha/2: forall real theta: abs(Phi(theta) - r/2) <= b)"
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let Lo = r - 1 - Sigma + minP
    - let Hi = r - Sigma + maxP
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: 99/70 >= sqrt(2)"
    - arithmetic 99*h2 + 35*h2*h2 + (-35)*h1.2
    - let t = 1/sqrt(2)
    - "case h3: 2 of sum_last[j: t*j - floor(t*j)](1, 1)"
    - arithmetic h3
    - "case h4: 2 of sum_empty[j: t*j - floor(t*j)](1, 0)"
    - arithmetic h4
    - "case h5: 2 of sum_last[k: 2*t - floor(t*k) - floor(2*t - t*k) - 1](1, 1)"
    - arithmetic h5
    - "fact h6: sum_empty[k: 2*t - floor(t*k) - floor(2*t - t*k) - 1]"
    - "case h7: 2 of h6(1, 0)"
    - arithmetic h7
    - let t1 = 1/sqrt(r)
    - "case h8: 2 of sum_empty[k: r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1](1, 0)"
    - arithmetic h8
    - "have goal: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)"
    - "aside h9: r >= 0"
    - arithmetic goal.1 + tight(h9)
    - "case h10: 2 of root(r)"
    - contradiction h10, h9
    - "aside h11: r > 1"
    - arithmetic goal.1 + h11
    - "aside h12: sqrt(r) > 1"
    - arithmetic h12 + tight(h11) + h10.1*h12 + h10.2
    - "aside h13: sqrt(r) > 0"
    - arithmetic h12 + h13
    - "aside h14: sqrt(r) != 0"
    - arithmetic (-1)*h14 + h13
    - "case h15: 2 of quotient(sqrt(r))"
    - contradiction h15, h14
    - "case h16: 2 of least[j: sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h16)
    - "have h17: exists k: 0 <= k < r and minP = P(k)"
    - "obtain h18: i from h16.2"
    - "case h19: 3 of h17(i)"
    - contradiction h19, h18.1
    - arithmetic h18.2 + h19
    - contradiction h19, h18.3
    - "obtain h18: k from h17"
    - "case h19: 3 of sawtooth_at_drop(r)"
    - contradiction h19, goal.1
    - contradiction h19, goal.2
    - "case h20: 3 of h19(k)"
    - contradiction h20, h18.1
    - arithmetic tight(h18.2) + tight(h20)
    - "have h21: Phi(k/alpha) = Lo"
    - "case h22: 2 of h21"
    - arithmetic (-1)*h18.3 + h20.1 + h20.2 + h22
    - arithmetic h18.3 + (-1)*h20.1 + (-1)*h20.2 + h22
    - "case h22: 3 of extrema_symmetric(r)"
    - contradiction h22, goal.1
    - contradiction h22, goal.2
    - "have h23: Hi + Lo = r"
    - contradiction h22, h23
    - "have h24: not r >= 3"
    - "case h25: 3 of sawtooth_bound(r)"
    - contradiction h25, h24
    - contradiction h25, goal.2
    - "have h26: exists real b: b < alpha/2 and abs(Phi(k/alpha) - r/2) <= b"
    - "obtain h27: b from h25"
    - "case h28: 2 of h26(b)"
    - contradiction h28, h27.1
    - contradiction h28, h27.2(t1*k)
    - "obtain h27: b from h26"
    - "case h28: 2 of goal.3"
    - arithmetic h24 + (-1)*h28.1
    - let t2 = sum(j, 0, r - 1, t1*k - t1*j - floor(t1*k - t1*j))
    - "case h29: 2 of branch[: r/2 > t2](r/2 - t2, t2 - r/2)"
    - arithmetic (-2)*h21 + (-1)*h23 + 2*h27.1 + 2*h27.2 + h28.2 + 2*h29.2
    - arithmetic (-2)*h21 + (-1)*h23 + h12 + h28.2 + 2*h29.1
    - "have h25: r = 2"
    - "case h26: 2 of h25"
    - contradiction h26, goal.1
    - arithmetic tight(h24) + tight(h26)
    - "case h26: 2 of equals[z: sqrt(z)](r, 2)"
    - contradiction h26, h25
    - "case h27: 2 of equals[z: 1/sqrt(z)](r, 2)"
    - contradiction h27, h25
    - "case h28: 2 of equals[z: sum(j, 1, z - 1, j/sqrt(z) - floor(j/sqrt(z)))](r, 2)"
    - contradiction h28, h25
    - "aside h29: sqrt(2) > 0"
    - arithmetic h12 + (-1)*h26 + h29
    - "aside h30: sqrt(2) != 0"
    - arithmetic (-1)*h30 + h29
    - "case h31: 2 of quotient(sqrt(2))"
    - contradiction h31, h30
    - "aside h32: t > 0"
    - arithmetic h29*h32 + h31
    - "aside h33: floor(t) = 0"
    - "case h34: 2 of h33"
    - arithmetic h32 + floor(t).2 + tight(h34)
    - arithmetic h2 + 2*floor(t).1 + 2*tight(h34) + (t)*h1.2 + (-sqrt(2))*h31
    - "have h34: Lo >= (r - alpha)/2"
    - "obtain h35: i from h16.2"
    - "case h36: 2 of equals[z: sum(k1, 1, i, z/sqrt(z) - floor(k1/sqrt(z)) - floor(z/sqrt(z) - k1/sqrt(z)) - 1)](r, 2)"
    - contradiction h36, h25
    - "case h37: 1 of h6(1, i)"
    - arithmetic 2*h34 + goal.1 + 2*h35.3 + 2*h27 + (-2)*h28 + 2*h36 + (-2)*h3 + 2*h33 + (-2)*h4 + 2*h37 + (t1)*h25 + (t1)*h10.2 + (-sqrt(r))*h15
    - "aside h38: i = 1"
    - "case h39: 2 of h38"
    - contradiction h39, h37
    - arithmetic tight(h24) + h35.2 + tight(h39)
    - "case h39: 2 of equals[z: sum(k1, 1, z, 2*t - floor(k1*t) - floor(2*t - k1*t) - 1)](i, 1)"
    - contradiction h39, h38
    - arithmetic 2*h34 + goal.1 + 2*h12 + 2*h35.3 + (-2)*h27 + (-2)*h28 + 2*h36 + (-2)*h3 + (-2)*h33 + (-2)*h4 + 2*h39 + 2*h5 + 2*h7 + (-t1)*h25 + (-t1)*h10.2 + (sqrt(r))*h15
    - "have h35: 1 < alpha < 2 and 1/alpha = alpha/2"
    - "case h36: 3 of h35"
    - contradiction h36, h12
    - arithmetic 2*h36 + (sqrt(r) - 1)^2 + (-1)*h25 + (-1)*h10.2
    - "case h37: 2 of h36"
    - arithmetic 2*h37 + (-t1)*h25 + (-t1)*h10.2 + (sqrt(r))*h15
    - arithmetic 2*h37 + (t1)*h25 + (t1)*h10.2 + (-sqrt(r))*h15
    - "have h36: Sigma = alpha/2"
    - "case h37: 2 of h36"
    - arithmetic h35.3 + h37 + (-1)*h27 + h28 + h3 + (-1)*h33 + h4
    - arithmetic (-1)*h35.3 + h37 + h27 + (-1)*h28 + (-1)*h3 + h33 + (-1)*h4
    - "case h37: 3 of h16.1(0)"
    - arithmetic h37
    - arithmetic goal.1 + tight(h37)
    - "have h38: minP <= P(0)"
    - contradiction h37, h38
    - "case h39: 2 of goal.3"
    - "case h40: 2 of h39.2"
    - arithmetic h23 + tight(h24) + 2*h36 + 2*h38 + (-2)*h8 + h40
    - arithmetic (-1)*h23 + 2*h34 + h40
    - contradiction h39.1, h24
    - "aside h9: 2 > r or r >= 0"
    - arithmetic h9.1 + tight(h9.2)
    - "aside h10: 2 > r or floor(sqrt(r))^2 = r or (r != 2 or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0) and (r = 2 and greatest(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) + 1 != sqrt(r) + least(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) or 3 > r or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0)"
    - "aside h11: r >= 0"
    - arithmetic h10.1 + tight(h11)
    - "case h12: 2 of root(r)"
    - contradiction h12, h11
    - "aside h13: r > 1"
    - arithmetic h10.1 + h13
    - "aside h14: sqrt(r) > 1"
    - arithmetic h14 + tight(h13) + h12.1*h14 + h12.2
    - "case h15: 2 of h10.3"
    - "case h16: 2 of h15.2"
    - arithmetic h10.1 + tight(h16)
    - arithmetic h10.1 + tight(h16)
    - "obtain h17: j from h16"
    - "obtain h18: k from h17.3"
    - "case h19: 2 of h18.3"
    - arithmetic h10.1 + tight(h19)
    - arithmetic h14 + (-1)*h19
    - "case h16: 2 of h15.3"
    - arithmetic h15.2 + tight(h16)
    - arithmetic h15.2 + tight(h16)
    - "obtain h17: j from h16"
    - "obtain h18: k from h17.3"
    - "case h19: 2 of h18.3"
    - arithmetic h15.2 + tight(h19)
    - arithmetic h14 + (-1)*h19
